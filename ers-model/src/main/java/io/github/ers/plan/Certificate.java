package io.github.ers.plan;

import io.github.ers.instance.Place;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The proof of a plan's upper bound. */
public sealed interface Certificate {
  /** A place and how much it counts. The heaviest places are the bottleneck. */
  record WeightedPlace(Place place, double weight) {}

  /** Weights on places that must be watched. Anyone can check this without a solver. */
  record Points(List<WeightedPlace> points) implements Certificate {
    public Points {
      points = List.copyOf(points);
    }
  }

  /**
   * Prices on the sensors' energy.
   *
   * @param prices by sensor id; 0 where absent
   * @param lightestCover a proven lower limit on any cover's sum of rate times price
   */
  record Prices(Map<String, Double> prices, double lightestCover) implements Certificate {
    public Prices {
      prices = Collections.unmodifiableMap(new LinkedHashMap<>(prices));
    }
  }
}
