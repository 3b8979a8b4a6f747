package io.github.ers.exact.bound;

/** Something true of every cover: at least {@code least} of these sensors are awake. */
final class Inequality {

  final int[] sensors;

  final int least;

  Inequality(int[] sensors, int least) {
    this.sensors = sensors;
    this.least = least;
  }

  /** Returns the sum of the entries' values. */
  double sum(double[] values) {
    double sum = 0;
    for (int sensor : sensors) {
      sum += values[sensor];
    }
    return sum;
  }

  /** Adds an amount to each entry's value. */
  void spread(double amount, double[] values) {
    for (int sensor : sensors) {
      values[sensor] += amount;
    }
  }
}
