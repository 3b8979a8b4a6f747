package io.github.ers.geometry;

/** A stand-in for the angle that needs no trigonometry: it grows with it, from 0 to 4 a turn. */
final class Bearing {
  static final double TURN = 4;

  private Bearing() {}

  static double of(double x, double y) {
    double slope = y / (Math.abs(x) + Math.abs(y));
    if (x < 0) {
      return 2 - slope;
    }
    return slope < 0 ? TURN + slope : slope;
  }

  /** Returns the x of the unit vector with this bearing. */
  static double x(double bearing) {
    return y(bearing + 1);
  }

  /** Returns the y of the unit vector with this bearing. */
  static double y(double bearing) {
    double y = Math.abs((bearing + 3) % TURN - 2) - 1;
    double x = 1 - Math.abs(y);
    return y / Math.sqrt(x * x + y * y);
  }
}
