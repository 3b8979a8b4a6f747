package io.github.ers.search;

import io.github.ers.coverage.Cover;
import io.github.ers.pricing.PricingRequest;
import java.util.List;

/** A heuristic for light covers, for one thread. */
interface CoverSearch {
  /**
   * Searches from a cover, or from nothing if it is empty, and adds what it finds below the
   * request's threshold to a list.
   */
  void search(PricingRequest request, Cover start, List<Cover> found);
}
