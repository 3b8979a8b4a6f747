package io.github.ers.search.sweep;

import io.github.ers.coverage.Cover;
import io.github.ers.coverage.Coverage;
import io.github.ers.pricing.Ceiling;
import io.github.ers.pricing.Pricer;
import io.github.ers.pricing.PricingRequest;
import io.github.ers.pricing.PricingResult;
import java.util.List;

/**
 * Finds the lightest cover by dynamic programming, in pure Java. Its work grows exponentially with
 * the number of discs that span the area's narrow side and only linearly with its length, and where
 * covers have few members it needs no shape at all. Where it would take too long it gives up, with
 * the bound that it has, and leaves the rest to the next pricer.
 */
public final class SweepPricer implements Pricer {
  private static final int TOLL_STEPS = 600;
  private static final int FIRST_WIDTH = 400;
  private static final int WIDENING = 12;

  /** About ten seconds of work. */
  private static final int MOST_STATES = 20_000_000;

  /** A state takes less memory than this, counting those that wait for their turn. */
  private static final int BYTES_PER_STATE = 200;

  /** Without a shape to follow, states do not merge, and their number is exponential in this. */
  private static final int MOST_SHAPELESS_MEMBERS = 10;

  /** The share taken off a bound, for rounding in sums of weights and tolls. */
  private static final double BOUND_SLACK = 1e-12;

  @Override
  public Session open(Coverage coverage, long seed, int threads) {
    if (!Sweep.accepts(coverage)) {
      return request -> Ceiling.of(coverage, request).result(coverage, request, List.of(), 0);
    }
    return new Search(coverage);
  }

  @Override
  public boolean isExact() {
    return true;
  }

  private static final class Search implements Session {
    private final Coverage coverage;
    private final Directions directions;
    private final Sweep sweep;
    private final int mostStates =
        (int) Math.min(MOST_STATES, Runtime.getRuntime().maxMemory() / BYTES_PER_STATE);
    private int mostWidth = Integer.MAX_VALUE;

    Search(Coverage coverage) {
      this.coverage = coverage;
      directions = new Directions(coverage);
      sweep = new Sweep(coverage, directions, 0);
    }

    @Override
    public PricingResult price(PricingRequest request) {
      Ceiling ceiling = Ceiling.of(coverage, request);
      double[] weights = request.weights();
      if (ceiling.weight() <= 0 || request.deadline().shouldStop()) {
        return ceiling.result(coverage, request, List.of(), 0);
      }
      double[] tolls = sweep.tolls(weights, ceiling.cover(), TOLL_STEPS);
      boolean hopeless = !directions.hasShape() && ceiling.cover().size() > MOST_SHAPELESS_MEMBERS;
      for (int width = FIRST_WIDTH; ; width *= WIDENING) {
        Pass pass = sweep.pass(0, weights, tolls, width);
        pass.run(ceiling.weight(), mostStates, request.deadline());
        // DBG System.out.printf(" [w%d %d]", width, pass.states());
        List<Cover> covers = pass.covers();
        if (pass.states() >= mostStates) {
          mostWidth = width / WIDENING;
        }
        boolean isEnough = !covers.isEmpty() && Double.isFinite(request.threshold());
        if (pass.isComplete()
            || isEnough
            || hopeless
            || width >= mostWidth
            || request.deadline().shouldStop()) {
          return ceiling.result(coverage, request, covers, pass.lowerBound() * (1 - BOUND_SLACK));
        }
      }
    }
  }
}
