package io.github.ers.pricing;

import io.github.ers.coverage.Cover;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;

/**
 * What a pricer found and what it proved.
 *
 * @param covers those found below the threshold, lightest first
 * @param lowerBound proven to be at most every cover's weight; 0 from a heuristic
 */
public record PricingResult(List<Cover> covers, double lowerBound) {
  public PricingResult {
    covers = List.copyOf(covers);
  }

  /** Returns the distinct candidates that are below the request's threshold, lightest first. */
  public static PricingResult of(
      PricingRequest request, Collection<Cover> candidates, double lowerBound) {
    double[] weights = request.weights();
    return new PricingResult(
        candidates.stream()
            .distinct()
            .filter(cover -> cover.weight(weights) < request.threshold())
            .sorted(Comparator.comparingDouble(cover -> cover.weight(weights)))
            .toList(),
        lowerBound);
  }
}
