package io.github.ers.pricing;

import io.github.ers.Internal;
import io.github.ers.coverage.Cover;
import io.github.ers.coverage.Coverage;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Where an exact search for a light cover starts: no heavier cover than this is of interest.
 *
 * @param cover the lightest cover known without a search
 * @param weight the lesser of its weight and the request's threshold
 */
@Internal
public record Ceiling(Cover cover, double weight) {
  public static Ceiling of(Coverage coverage, PricingRequest request) {
    double[] weights = request.weights();
    Cover all = Cover.of(IntStream.range(0, coverage.sensorCount()).toArray());
    Cover lightest = coverage.withoutRedundant(all, weights);
    for (Cover start : request.starts()) {
      if (start.weight(weights) < lightest.weight(weights) && coverage.isCover(start)) {
        lightest = start;
      }
    }
    return new Ceiling(lightest, Math.min(lightest.weight(weights), request.threshold()));
  }

  /** Returns the result of a search that proved a bound for the covers under this ceiling. */
  public PricingResult result(
      Coverage coverage, PricingRequest request, List<Cover> found, double lowerBound) {
    List<Cover> covers = new ArrayList<>(List.of(cover));
    found.forEach(each -> covers.add(coverage.withoutRedundant(each, request.weights())));
    return PricingResult.of(request, covers, Math.max(0, Math.min(weight, lowerBound)));
  }
}
