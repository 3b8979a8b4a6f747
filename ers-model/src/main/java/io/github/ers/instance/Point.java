package io.github.ers.instance;

/** A position in the plane, in the user's unit of length. */
public record Point(double x, double y) implements Place {
  public Point {
    Require.finite("x", x);
    Require.finite("y", y);
  }

  public double distanceTo(Point other) {
    double dx = x - other.x;
    double dy = y - other.y;
    return Math.sqrt(dx * dx + dy * dy);
  }

  @Override
  public String toString() {
    return "(" + Numbers.text(x) + ", " + Numbers.text(y) + ")";
  }
}
