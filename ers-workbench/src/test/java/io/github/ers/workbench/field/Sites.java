package io.github.ers.workbench.field;

import io.github.ers.instance.Instance;
import io.github.ers.instance.Point;
import io.github.ers.instance.Sensor;
import io.github.ers.instance.Target;
import io.github.ers.plan.Plan;
import io.github.ers.solver.SolveOptions;
import io.github.ers.workbench.Workbench;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;

/** Small seeded sites whose targets list their sensors, so that tests need no geometry. */
final class Sites {
  static final Point DEPOT = new Point(0, 0);
  static final Workbench WORKBENCH = Workbench.create();

  private Sites() {}

  /** Solves repeatably; the workbench verifies every plan that it returns. */
  static Plan solve(Instance site) {
    return WORKBENCH.solve(site, SolveOptions.builder().solver("exact").threads(1).build());
  }

  /**
   * Returns sensors on a 100 by 100 site, a third of them empty, and targets seen by three each.
   */
  static Instance.Builder random(long seed, int sensors, int targets, double capacity) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    Instance.Builder builder = Instance.builder();
    for (int i = 0; i < sensors; i++) {
      double energy = Math.max(0, random.nextDouble(-1, 2));
      builder.sensor(
          Sensor.at("s" + i, random.nextDouble(100), random.nextDouble(100), 0, energy)
              .withRate(1 + random.nextInt(2) * 0.5)
              .withCapacity(capacity));
    }
    for (int t = 0; t < targets; t++) {
      builder.target(
          Target.seenBy(
              "t" + t,
              random
                  .ints(0, sensors)
                  .distinct()
                  .limit(3)
                  .mapToObj(i -> "s" + i)
                  .toArray(String[]::new)));
    }
    return builder;
  }

  /** Returns the length of the shortest closed tour from the depot, by trying every order. */
  static double shortestTour(List<Point> stops) {
    return shortestWayHome(DEPOT, stops);
  }

  private static double shortestWayHome(Point from, List<Point> stops) {
    double shortest = stops.isEmpty() ? from.distanceTo(DEPOT) : Double.POSITIVE_INFINITY;
    for (Point next : stops) {
      List<Point> rest = new ArrayList<>(stops);
      rest.remove(next);
      shortest = Math.min(shortest, from.distanceTo(next) + shortestWayHome(next, rest));
    }
    return shortest;
  }
}
