package io.github.ers.exact.bound;

import java.util.Arrays;

/** The vectors with a fixed sum and each entry between 0 and its limit, and the way onto them. */
final class BoxedSum {
  /** The sum is met to this share; the bounds that use the result are valid whatever it is. */
  private static final double ACCURACY = 1e-13;

  private static final int MOST_STEPS = 100;

  private final double[] limits;
  private final double[] steps;
  private final double sum;

  /** The multiplier of the last projection, which is nearly that of the next. */
  private double shift;

  /** Distances count entry i as its square divided by {@code steps[i]}. */
  BoxedSum(double[] limits, double[] steps, double sum) {
    this.limits = limits;
    this.steps = steps;
    this.sum = Math.min(sum, Arrays.stream(limits).sum());
  }

  /** Replaces a vector by the nearest one of the set: Newton's method within a bracket. */
  void project(double[] vector) {
    double low = Double.NEGATIVE_INFINITY;
    double high = Double.POSITIVE_INFINITY;
    for (int attempt = 0; attempt < MOST_STEPS; attempt++) {
      double excess = -sum;
      double slope = 0;
      for (int i = 0; i < vector.length; i++) {
        double value = vector[i] - shift * steps[i];
        if (value >= limits[i]) {
          excess += limits[i];
        } else if (value > 0) {
          excess += value;
          slope += steps[i];
        }
      }
      if (Math.abs(excess) <= ACCURACY * sum) {
        break;
      }
      if (excess > 0) {
        low = shift;
      } else {
        high = shift;
      }
      double next = shift + excess / slope;
      shift = next > low && next < high ? next : middle(vector, low, high);
    }
    for (int i = 0; i < vector.length; i++) {
      double value = vector[i] - shift * steps[i];
      vector[i] = value <= 0 ? 0 : value >= limits[i] ? limits[i] : value;
    }
  }

  private double middle(double[] vector, double low, double high) {
    double allFull = Double.POSITIVE_INFINITY;
    double allEmpty = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < vector.length; i++) {
      allFull = Math.min(allFull, (vector[i] - limits[i]) / steps[i]);
      allEmpty = Math.max(allEmpty, vector[i] / steps[i]);
    }
    return (Math.max(low, allFull) + Math.min(high, allEmpty)) / 2;
  }
}
