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
    JointPrices sources = new JointPrices(batteries, run.options().epsilon());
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
    } while (!sources.isFinished() && log.mayGrow(run));
    run.offer(log.schedule().stretched(batteries));
  }

  @Override
  public Set<Feature> features() {
    return Set.of(Feature.REDUNDANCY);
  }
}
