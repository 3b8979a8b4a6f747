package io.github.ers.gk;

import java.util.Arrays;

/**
 * Garg–Könemann's dual variables y for the rows of a packing LP. A row without capacity has an
 * infinite price and one without limit is free. The start value δ underflows for a small ε, so the
 * prices are kept in a moving unit whose logarithm is known.
 */
final class RowPrices {
  /** When D passes this in the current unit, the unit moves. */
  private static final double RESCALE_AT = 1e30;

  /** No row's worth falls below this, which D cannot feel, so that none gets stuck at 0. */
  private static final double LEAST_WORTH = 1e-150;

  private final double[] capacities;
  private final double epsilon;
  private final double logDelta;
  private final double[] prices;
  private double total;
  private double logUnit;

  RowPrices(double[] capacities, double epsilon) {
    this.capacities = capacities;
    this.epsilon = epsilon;
    prices = Arrays.stream(capacities).map(capacity -> 1 / capacity).toArray();
    total = (double) Arrays.stream(capacities).filter(c -> c > 0 && Double.isFinite(c)).count();
    logDelta = Math.log1p(epsilon) - Math.log((1 + epsilon) * Math.max(1, total)) / epsilon;
    logUnit = logDelta;
  }

  /** Returns a row's price, up to a factor that all rows share. */
  double price(int row) {
    return prices[row];
  }

  /** Returns how long a row's capacity lasts at this usage per unit of time. */
  double lasts(int row, double usage) {
    return capacities[row] / usage;
  }

  /** Raises a row's price for having given this amount, which is at most its capacity. */
  void charge(int row, double amount) {
    double rise = prices[row] * epsilon * (amount / capacities[row]);
    if (rise > 0) {
      prices[row] += rise;
      total += rise * capacities[row];
    }
    if (total > RESCALE_AT) {
      Arrays.setAll(prices, i -> Math.max(prices[i] / RESCALE_AT, LEAST_WORTH / capacities[i]));
      total /= RESCALE_AT;
      logUnit += Math.log(RESCALE_AT);
    }
  }

  /** Returns the logarithm of the true size of a sum of prices. */
  double logOf(double sum) {
    return Math.log(sum) + logUnit;
  }

  /** Tells whether D, the worth of all capacities, has reached 1. */
  boolean isFinished() {
    return logOf(total) >= 0;
  }

  /** Returns log<sub>1+ε</sub>((1+ε)/δ): no row is ever asked for more times its capacity. */
  double overuse() {
    return 1 - logDelta / Math.log1p(epsilon);
  }
}
