package io.github.ers.route;

import io.github.ers.Deadline;

/** Improves the chargers' tours. Thread-safe, and repeatable unless the deadline cuts it short. */
public interface Router {
  /**
   * Returns tours through the same stops, at most one a charger, whose {@link RouteCost} is no
   * higher.
   *
   * @param loads the energy that is to reach each battery, by sensor index
   */
  Tours improve(Tours start, double[] loads, Deadline deadline);
}
