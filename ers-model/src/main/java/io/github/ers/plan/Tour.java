package io.github.ers.plan;

import java.util.List;

/**
 * One charger's trip from the depot and back. Each stop receives its whole charge of the round.
 *
 * @param stops sensor ids in the order visited
 * @param length the distance travelled
 */
public record Tour(List<String> stops, double length) {
  public Tour {
    stops = List.copyOf(stops);
  }
}
