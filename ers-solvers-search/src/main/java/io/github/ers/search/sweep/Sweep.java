package io.github.ers.search.sweep;

import io.github.ers.Deadline;
import io.github.ers.coverage.Cover;
import io.github.ers.coverage.Coverage;
import java.util.List;

/** Passes of the dynamic program over one coverage, for one thread. */
public final class Sweep {
  /**
   * Beyond this many pairs of a point and a sensor, the bit sets take too much room and a pass too
   * long.
   */
  private static final long MOST_PAIRS = 3_000_000;

  private static final int FIRST_STEPS = 300;
  private static final int BEAM_STEPS = 20;

  /**
   * The balance between the two sides' step lengths that converged fastest, per member's weight.
   */
  private static final double BALANCE = 0.4;

  private final Coverage coverage;
  private final List<Lane> lanes;
  private final Tolls tolls;
  private int passes;

  public Sweep(Coverage coverage, Directions directions, int firstLane) {
    this.coverage = coverage;
    lanes = directions.lanes();
    tolls = new Tolls(coverage);
    turn = firstLane;
  }

  private int turn;

  /** Tells whether a sweep can be tried at all. Its states have no room for a demand above 1. */
  public static boolean accepts(Coverage coverage) {
    return coverage.redundancy() == 1
        && coverage.pointCount() > 0
        && (long) coverage.pointCount() * coverage.sensorCount() <= MOST_PAIRS;
  }

  /**
   * Returns covers lighter than a known one that a beam of some width finds, in a new direction
   * each time.
   */
  public List<Cover> beam(
      double[] weights, Cover known, double ceiling, int width, Deadline deadline) {
    double[] values = tolls(weights, known, passes++ == 0 ? FIRST_STEPS : BEAM_STEPS);
    Pass pass = pass(turn++, weights, values, width);
    pass.run(ceiling, Integer.MAX_VALUE, deadline);
    return pass.covers();
  }

  double[] tolls(double[] weights, Cover known, int steps) {
    return tolls.fit(weights, BALANCE * known.weight(weights) / known.size(), steps);
  }

  Pass pass(int lane, double[] weights, double[] values, int width) {
    return new Pass(coverage, lanes.get(Math.floorMod(lane, lanes.size())), weights, values, width);
  }
}
