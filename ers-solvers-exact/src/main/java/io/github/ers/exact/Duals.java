package io.github.ers.exact;

import io.github.ers.coverage.Cover;
import io.github.ers.solver.Schedule;
import io.github.ers.solver.SolveOptions;
import java.util.Arrays;
import java.util.List;

/**
 * The master's answer at one moment: its schedule, and the weights that new covers are judged by.
 */
final class Duals {
  /** A cover must be lighter than 1 by this much to count; less is an LP solver's tolerance. */
  private static final double LEAST_GAIN = 1e-8;

  /** Where the user widens the gap, a gain below this share of the widening need not be sought. */
  private static final double GAP_SHARE = 0.5;

  /** A cover helps if it is lighter than this. */
  final double threshold;

  final Schedule schedule;
  final List<Cover> covers;
  final double[] prices;
  final double[] weights;

  /** A running mean of earlier weights, which swing less than the latest. */
  final double[] centre;

  /** A small extra weight on sensors that are nearly used up, which the duals give away free. */
  private final double[] strain;

  Duals(
      Schedule schedule,
      double[] prices,
      double[] weights,
      double[] centre,
      double[] strain,
      double gap) {
    this.strain = strain;
    threshold = 1 - Math.max(LEAST_GAIN, GAP_SHARE * (gap - SolveOptions.DEFAULT_GAP));
    this.schedule = schedule;
    this.covers = List.copyOf(schedule.durations().keySet());
    this.prices = prices;
    this.weights = weights;
    this.centre = centre;
  }

  /** Returns the weights moved towards the centre by a share of the way. */
  double[] smoothed(double share) {
    double[] smoothed = new double[weights.length];
    Arrays.setAll(smoothed, i -> weights[i] + share * (centre[i] + strain[i] - weights[i]));
    return smoothed;
  }

  boolean wouldHelp(Cover cover) {
    return cover.weight(weights) < threshold;
  }
}
