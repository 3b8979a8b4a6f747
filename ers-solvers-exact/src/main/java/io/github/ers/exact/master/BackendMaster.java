package io.github.ers.exact.master;

import io.github.ers.BackendException;
import io.github.ers.Deadline;
import io.github.ers.coverage.Cover;
import io.github.ers.lp.LifetimeProgram;
import io.github.ers.lp.LpBackend;
import io.github.ers.lp.LpSolution;
import io.github.ers.solver.Batteries;
import io.github.ers.solver.Schedule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The master on an LP backend, which carries on from its last basis if it can. */
public final class BackendMaster implements Master {
  /** Retiring covers costs the backend its basis, so it waits until there are this many a row. */
  private static final int MOST_PER_ROW = 6;

  private static final int KEPT_PER_ROW = 2;
  private static final int FEWEST_ROWS = 50;

  private final Batteries batteries;
  private final LpBackend backend;
  private final Set<Cover> pool = new HashSet<>();
  private LifetimeProgram program;
  private LpBackend.Session session;
  private Schedule schedule = Schedule.EMPTY;
  private double[] duals;

  public BackendMaster(Batteries batteries, LpBackend backend) {
    this.batteries = batteries;
    this.backend = backend;
    program = new LifetimeProgram(batteries);
    session = backend.open(program.program());
    duals = new double[batteries.count() + 1];
  }

  @Override
  public boolean add(Cover cover) {
    boolean isNew = pool.add(cover);
    if (isNew) {
      program.add(cover);
    }
    return isNew;
  }

  @Override
  public boolean solve(Deadline deadline) {
    LpSolution solution = session.solve(deadline);
    if (solution.outcome() == LpSolution.Outcome.STOPPED) {
      return false;
    }
    if (!solution.isOptimal()) {
      throw new BackendException(
          "the LP backend calls the master problem "
              + solution.outcome().name().toLowerCase(Locale.ROOT)
              + ", which it cannot be; try another --lp");
    }
    double before = schedule.lifetime();
    schedule = program.schedule(solution);
    duals = Arrays.stream(solution.duals()).map(dual -> Math.max(0, dual)).toArray();
    int rows = Math.max(FEWEST_ROWS, batteries.count());
    // Retiring only after progress rules out cycles.
    if (pool.size() > MOST_PER_ROW * rows && schedule.lifetime() > before) {
      keepLightest(KEPT_PER_ROW * rows);
    }
    return true;
  }

  private void keepLightest(int count) {
    double[] weights = batteries.weights(duals);
    List<Cover> kept = new ArrayList<>(schedule.durations().keySet());
    program.covers().stream()
        .sorted(Comparator.comparingDouble(cover -> cover.weight(weights)))
        .limit(count)
        .forEach(kept::add);
    session.close();
    pool.clear();
    program = new LifetimeProgram(batteries);
    session = backend.open(program.program());
    kept.forEach(this::add);
  }

  @Override
  public Schedule schedule() {
    return schedule;
  }

  @Override
  public double[] prices() {
    return Arrays.copyOf(duals, batteries.count());
  }

  @Override
  public double budgetPrice() {
    return duals[batteries.count()];
  }

  @Override
  public void close() {
    session.close();
  }
}
