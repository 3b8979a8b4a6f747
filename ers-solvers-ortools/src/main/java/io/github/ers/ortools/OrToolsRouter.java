package io.github.ers.ortools;

import io.github.ers.Deadline;
import io.github.ers.route.RouteCost;
import io.github.ers.route.Router;
import io.github.ers.route.Tours;

/** OR-Tools' vehicle routing, by guided local search from the given tours. */
public final class OrToolsRouter implements Router {
  /** It takes two full matrices; past this many stops, filling them outlasts any gain. */
  private static final int MOST_STOPS = 1500;

  public OrToolsRouter() {
    NativeCode.require();
  }

  @Override
  public Tours improve(Tours start, double[] loads, Deadline deadline) {
    int stops = start.visited().cardinality();
    if (stops < 2 || stops > MOST_STOPS || deadline.shouldStop()) {
      return start;
    }
    try (RoutingSearch search = new RoutingSearch(start, loads)) {
      Tours found = search.run(deadline);
      // Its costs are rounded to integers, so the true ones have the last word.
      RouteCost cost = RouteCost.of(start);
      return cost.ofAll(found, loads) < cost.ofAll(start, loads) ? found : start;
    }
  }
}
