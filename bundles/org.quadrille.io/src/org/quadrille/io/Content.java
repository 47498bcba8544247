package org.quadrille.io;

/** What a file holds. */
public enum Content {
  GEOMETRY,
  MESH
}
