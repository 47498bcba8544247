package org.quadrille.mesh.internal.sizing;

import org.quadrille.geometry.Vec2;

/** A point that asks for a size, which may grow by so much for each unit of distance from it. */
public record Source(Vec2 point, double size, double growth) {}
