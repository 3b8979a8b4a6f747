package io.github.ers.gk;

import io.github.ers.coverage.Cover;
import io.github.ers.solver.Batteries;
import io.github.ers.solver.Problem;
import io.github.ers.solver.Run;
import io.github.ers.solver.Solver;
import java.util.Optional;
import java.util.Set;

/**
 * Garg–Könemann on charging and scheduling together. Each member of a cover draws from its own
 * battery or from the charger, whichever is cheaper, which makes Eq. (1) a pure packing LP. So it
 * is within {@link Guarantees#rho0} of the optimum whatever the energies, empty batteries included.
 */
public final class JointSolver implements Solver {
  @Override
  public void solve(Problem problem, Run run) {
    Batteries batteries = problem.batteries();
    StickyCover covers = new StickyCover(problem.coverage(), run.options().epsilon());
    Sources sources = new Sources(batteries, run.options().epsilon());
    CoverLog log = new CoverLog();
    long steps = 0;
    do {
      Optional<Cover> cover = covers.find(sources.weights(), sources.prices);
      if (cover.isEmpty()) {
        return;
      }
      log.add(cover.get(), sources.draw(cover.get()));
      // Shows progress at a cost that stays a fixed share of the work.
      if (Long.bitCount(++steps) == 1) {
        run.offer(log.schedule().stretched(batteries));
      }
    } while (!sources.prices.isFinished() && log.mayGrow(run));
    run.offer(log.schedule().stretched(batteries));
  }

  @Override
  public Set<Feature> features() {
    return Set.of(Feature.REDUNDANCY);
  }

  /** The packing LP's rows: each battery, then each battery's headroom, then the charger. */
  private static final class Sources {
    private final Batteries batteries;
    private final int count;
    private final int charger;
    private final RowPrices prices;
    private final double[] weights;
    private final boolean[] fromCharger;

    Sources(Batteries batteries, double epsilon) {
      this.batteries = batteries;
      count = batteries.count();
      charger = 2 * count;
      double[] capacities = new double[charger + 1];
      for (int i = 0; i < count; i++) {
        capacities[i] = batteries.energy(i);
        capacities[count + i] =
            batteries.headroom(i) < batteries.budget()
                ? batteries.headroom(i)
                : Double.POSITIVE_INFINITY;
      }
      capacities[charger] = batteries.budget();
      prices = new RowPrices(capacities, epsilon);
      weights = new double[count];
      fromCharger = new boolean[count];
    }

    /** Chooses each sensor's cheaper source, and returns what a unit of time awake then costs. */
    double[] weights() {
      for (int i = 0; i < count; i++) {
        double charged = prices.price(charger) + prices.price(count + i);
        fromCharger[i] = charged < prices.price(i);
        weights[i] = batteries.rate(i) * (fromCharger[i] ? charged : prices.price(i));
      }
      return weights;
    }

    /** Runs a cover until one of its sources has given its whole capacity, and returns how long. */
    double draw(Cover cover) {
      double chargerRate = 0;
      double duration = Double.POSITIVE_INFINITY;
      for (int sensor : cover.sensors()) {
        chargerRate += fromCharger[sensor] ? batteries.rate(sensor) : 0;
        duration = Math.min(duration, prices.lasts(row(sensor), batteries.rate(sensor)));
      }
      if (chargerRate > 0) {
        duration = Math.min(duration, prices.lasts(charger, chargerRate));
        prices.charge(charger, duration * chargerRate);
      }
      for (int sensor : cover.sensors()) {
        prices.charge(row(sensor), duration * batteries.rate(sensor));
      }
      return duration;
    }

    private int row(int sensor) {
      return fromCharger[sensor] ? count + sensor : sensor;
    }
  }
}
