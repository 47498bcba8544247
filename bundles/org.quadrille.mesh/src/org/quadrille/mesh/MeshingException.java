package org.quadrille.mesh;

/** The input is sound, but no valid mesh or map came of it. The message is for the user. */
public final class MeshingException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public MeshingException(String message) {
    super(message);
  }
}
