package io.github.ers.gk;

import io.github.ers.coverage.Cover;
import io.github.ers.coverage.Coverage;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Minimal greedy covers under weights that only rise. After Fleischer, a cover is used again until
 * its weight has grown by the factor 1 + ε, which saves most searches and most of a plan's steps.
 * That costs no guarantee: the growth allowed never takes greedy's H(k) past ρ0's 1 + 2 ln N.
 */
final class StickyCover {
  private final GreedyCover greedy;
  private final double growth;
  private @Nullable Cover last;
  private double logWeightFound;

  StickyCover(Coverage coverage, double epsilon) {
    greedy = new GreedyCover(coverage);
    int mostPoints =
        IntStream.range(0, coverage.sensorCount())
            .map(s -> coverage.pointsSeenBy(s).length)
            .max()
            .orElseThrow();
    double harmonic = IntStream.rangeClosed(1, mostPoints).mapToDouble(k -> 1.0 / k).sum();
    growth = Math.min(1 + epsilon, Guarantees.rho0(0, coverage.sensorCount()) / harmonic);
  }

  /** Returns a light cover, if there is one, under weights in the current unit of these prices. */
  Optional<Cover> find(double[] weights, RowPrices prices) {
    if (last == null || prices.logOf(last.weight(weights) / growth) >= logWeightFound) {
      last = greedy.findMinimal(weights).orElse(null);
      logWeightFound = last == null ? 0 : prices.logOf(last.weight(weights));
    }
    return Optional.ofNullable(last);
  }
}
