package io.github.ers.instance;

import io.github.ers.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * The chargers, all alike.
 *
 * @param budget the energy that each has for travel and deliveries in one round (E<sup>C</sup>)
 * @param efficiency the share of the energy given out that reaches a battery
 * @param count how many chargers there are
 * @param depot where their closed tours start, or null to plan no tours
 * @param travelCost energy per unit of distance
 */
public record Charger(
    double budget, double efficiency, int count, @Nullable Point depot, double travelCost) {
  public Charger {
    Require.nonNegative("the charger's budget", budget);
    Require.that(
        efficiency > 0 && efficiency <= 1,
        "efficiency",
        efficiency,
        "a share above 0 and at most 1");
    Require.that(count >= 1, "the number of chargers", count, "1 or more");
    Require.nonNegative("the travel cost", travelCost);
    if (travelCost > 0 && depot == null) {
      throw new InvalidInputException(
          "a travel cost needs a place where tours start; give --depot X,Y");
    }
  }

  /** Returns the paper's charger: one, lossless, and free to move. */
  public static Charger of(double budget) {
    return new Charger(budget, 1, 1, null, 0);
  }

  /** Returns the most energy that can reach the batteries in one round. */
  public double deliverable() {
    return budget * efficiency * count;
  }
}
