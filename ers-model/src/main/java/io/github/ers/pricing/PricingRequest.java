package io.github.ers.pricing;

import io.github.ers.Deadline;
import io.github.ers.coverage.Cover;
import java.util.List;

/** One search for light covers. */
public final class PricingRequest {
  private final double[] weights;
  private final double threshold;
  private final List<Cover> starts;
  private final int effort;
  private final Deadline deadline;

  /** Takes what the methods of the same names return. */
  public PricingRequest(
      double[] weights, double threshold, List<Cover> starts, int effort, Deadline deadline) {
    this.weights = weights;
    this.threshold = threshold;
    this.starts = List.copyOf(starts);
    this.effort = effort;
    this.deadline = deadline;
  }

  /** Returns a request for the lightest cover of all. */
  public static PricingRequest lightest(double[] weights, Deadline deadline) {
    return new PricingRequest(weights, Double.POSITIVE_INFINITY, List.of(), 1, deadline);
  }

  /** Returns each sensor's weight: finite, and 0 or more. The array is shared: do not change it. */
  public double[] weights() {
    return weights;
  }

  /** Returns the weight that a cover must stay below to be of use; may be infinite. */
  public double threshold() {
    return threshold;
  }

  /** Returns good covers to search from, if any are known. */
  public List<Cover> starts() {
    return starts;
  }

  /** Returns how many times its usual work a heuristic should spend: 1 or more. */
  public int effort() {
    return effort;
  }

  public Deadline deadline() {
    return deadline;
  }
}
