package io.github.ers.solver;

import io.github.ers.coverage.Coverage;
import io.github.ers.plan.Certificate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A lifetime that no plan exceeds, with the prices that prove it. Immutable. */
public final class Bound {
  private final double value;
  private final double[] prices;
  private final double lightestCover;
  private final double @Nullable [] pointWeights;

  private Bound(
      Problem problem, double[] prices, double lightestCover, double @Nullable [] pointWeights) {
    this.value =
        lightestCover > 0
            ? problem.batteries().worth(prices) / lightestCover
            : Double.POSITIVE_INFINITY;
    this.prices = prices;
    this.lightestCover = lightestCover;
    this.pointWeights = pointWeights;
  }

  /**
   * Returns the bound from weights on the points. Any weights are valid; negative ones count as 0.
   */
  public static Bound fromPoints(Problem problem, double[] pointWeights) {
    Coverage coverage = problem.coverage();
    double[] weights = nonNegative(pointWeights);
    double[] prices = new double[problem.sensorCount()];
    double demanded = 0;
    for (int point = 0; point < weights.length; point++) {
      if (weights[point] > 0) {
        demanded += coverage.demand(point) * weights[point];
        for (int sensor : coverage.sensorsSeeing(point)) {
          prices[sensor] += weights[point] / problem.batteries().rate(sensor);
        }
      }
    }
    return new Bound(problem, prices, demanded, weights);
  }

  /**
   * Returns the bound from prices on the sensors' energy.
   *
   * @param lightestCover proven to be at most any cover's sum of rate times price; the weight of a
   *     cover that a heuristic found is not such a proof
   */
  public static Bound fromPrices(Problem problem, double[] prices, double lightestCover) {
    return new Bound(problem, nonNegative(prices), lightestCover, null);
  }

  private static double[] nonNegative(double[] values) {
    return Arrays.stream(values).map(value -> value > 0 ? value : 0).toArray();
  }

  public double value() {
    return value;
  }

  /** Returns the prices, scaled so that no cover weighs less than 1. */
  public double[] prices() {
    return Arrays.stream(prices).map(price -> price / lightestCover).toArray();
  }

  /** Returns the proof with ids and places instead of indexes. */
  public Certificate certificate(Problem problem) {
    if (pointWeights != null) {
      List<Certificate.WeightedPlace> points = new ArrayList<>();
      for (int point = 0; point < pointWeights.length; point++) {
        if (pointWeights[point] > 0) {
          points.add(
              new Certificate.WeightedPlace(
                  problem.coverage().place(point), pointWeights[point] / lightestCover));
        }
      }
      points.sort(Comparator.comparingDouble(point -> -point.weight()));
      return new Certificate.Points(points);
    }
    Map<String, Double> byId = new LinkedHashMap<>();
    for (int sensor = 0; sensor < prices.length; sensor++) {
      if (prices[sensor] > 0) {
        byId.put(problem.instance().sensors().get(sensor).id(), prices[sensor]);
      }
    }
    return new Certificate.Prices(byId, lightestCover);
  }
}
