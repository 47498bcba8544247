package org.quadrille.geometry;

import java.math.BigDecimal;
import java.math.MathContext;

/** A point or a vector in the plane. */
public record Vec2(double x, double y) {
  public static final Vec2 ZERO = new Vec2(0, 0);

  /** The unit vector at an angle, in radians, from the x axis. */
  public static Vec2 polar(double angle) {
    return new Vec2(Math.cos(angle), Math.sin(angle));
  }

  public Vec2 plus(Vec2 other) {
    return new Vec2(x + other.x, y + other.y);
  }

  public Vec2 minus(Vec2 other) {
    return new Vec2(x - other.x, y - other.y);
  }

  public Vec2 times(double factor) {
    return new Vec2(x * factor, y * factor);
  }

  public double dot(Vec2 other) {
    return x * other.x + y * other.y;
  }

  public double cross(Vec2 other) {
    return x * other.y - y * other.x;
  }

  public double length() {
    return Math.sqrt(x * x + y * y);
  }

  public double distance(Vec2 other) {
    return minus(other).length();
  }

  /** This direction at length 1. The zero vector stays zero. */
  public Vec2 unit() {
    double length = length();
    return length == 0 ? this : times(1 / length);
  }

  /** This vector turned a quarter anticlockwise. */
  public Vec2 left() {
    return new Vec2(-y, x);
  }

  public double angle() {
    return Math.atan2(y, x);
  }

  /** The signed turn from this direction to the other, from -π to π. */
  public double angleTo(Vec2 other) {
    return Math.atan2(cross(other), dot(other));
  }

  /** The point a share t of the way to the other. */
  public Vec2 towards(Vec2 other, double t) {
    return new Vec2(x + t * (other.x - x), y + t * (other.y - y));
  }

  /** The coordinates to nine digits, as messages show them. */
  @Override
  public String toString() {
    return "(" + rounded(x) + ", " + rounded(y) + ")";
  }

  private static String rounded(double value) {
    return Double.isFinite(value)
        ? new BigDecimal(value, new MathContext(9)).stripTrailingZeros().toPlainString()
        : String.valueOf(value);
  }
}
