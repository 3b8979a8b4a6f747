package io.github.ers.route;

import io.github.ers.instance.Charger;
import java.util.Arrays;

/**
 * What routers minimise: the energy spent on travel, plus a fine for what a charger would spend
 * beyond its budget. A fine and not a ban, since the deliveries can still be cut to fit.
 *
 * @param perDistance the cost of a unit of distance, above 0 even where travel is free
 * @param charger whose budget each tour should keep to
 */
public record RouteCost(double perDistance, Charger charger) {
  /** Overspending on one tour shortens the whole schedule, so it costs more than its energy. */
  public static final int FINE = 4;

  /** Free travel is priced at this share of a budget, so that tours still come out short. */
  private static final double TOKEN_SHARE = 1e-2;

  /** Returns the cost for improving on these tours. */
  public static RouteCost of(Tours tours) {
    double length = tours.totalLength();
    double token = length > 0 ? TOKEN_SHARE * tours.charger().budget() / length : 1;
    return new RouteCost(Math.max(token, tours.charger().travelCost()), tours.charger());
  }

  /** Returns the cost of one tour that delivers this much to the batteries. */
  public double ofTour(double length, double delivered) {
    double spent = charger.travelCost() * length + delivered / charger.efficiency();
    return perDistance * length + FINE * Math.max(0, spent - charger.budget());
  }

  /** Returns the cost of all tours, given what each sensor is to receive. */
  public double ofAll(Tours tours, double[] loads) {
    return tours.stops().stream()
        .mapToDouble(
            tour ->
                ofTour(tours.length(tour), Arrays.stream(tour).mapToDouble(s -> loads[s]).sum()))
        .sum();
  }
}
