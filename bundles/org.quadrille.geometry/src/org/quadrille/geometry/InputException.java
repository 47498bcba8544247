package org.quadrille.geometry;

import java.util.List;

/** Bad input or bad usage. The message is for the user and names the place and the cause. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient List<Vec2> places;

  /** A fault, with the points of the drawing at which it lies, if there are any. */
  public InputException(String message, Vec2... places) {
    super(message);
    this.places = List.of(places);
  }

  /** A fault that another exception revealed. */
  public InputException(String message, Throwable cause) {
    super(message, cause);
    this.places = cause instanceof InputException input ? input.places : List.of();
  }

  /** Where in the drawing the fault lies. May be empty. */
  public List<Vec2> places() {
    return places;
  }
}
