package io.github.ers.backend;

import io.github.ers.lp.LinearProgram;
import io.github.ers.lp.LpSolution;
import java.util.Arrays;
import org.ojalgo.array.ArrayR064;
import org.ojalgo.matrix.store.R064Store;
import org.ojalgo.matrix.store.RowsSupplier;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.linear.LinearSolver;

/**
 * One program inside ojAlgo's bounded simplex. It is built through the solver's own builder and not
 * through a model, so there is no presolve to drop binding rows and the duals come in row order.
 */
final class OjAlgoSimplex {
  /**
   * ojAlgo's tolerance on reduced costs is fixed near 1e-7; a larger objective makes it tighter.
   */
  private static final double OBJECTIVE_SCALE = 256;

  /**
   * A dense tableau of more cells is slower than the revised simplex, and may not fit in memory.
   */
  private static final long MOST_DENSE_CELLS = 8_000_000;

  private final Inequalities inequalities;
  private final int columns;
  private final Optimisation.Options options = new Optimisation.Options();
  private final LinearSolver solver;

  /** Takes a program with at least one column, and the limits to use for its columns. */
  OjAlgoSimplex(LinearProgram program, double[] lower, double[] upper) {
    inequalities = new Inequalities(program);
    columns = lower.length;
    int rows = inequalities.limits().length;
    RowsSupplier<Double> matrix = R064Store.FACTORY.makeRowsSupplier(columns);
    matrix.addRows(rows);
    inequalities.forEachEntry(
        (row, column, coefficient) -> matrix.getRow(row).set(column, coefficient));
    options.time_abort = Long.MAX_VALUE;
    options.time_suffice = Long.MAX_VALUE;
    options.sparse = (long) rows * (rows + columns) > MOST_DENSE_CELLS;
    solver =
        LinearSolver.newBuilder()
            .objective(
                program.columns().stream()
                    .mapToDouble(c -> -OBJECTIVE_SCALE * c.objective())
                    .toArray())
            .inequalities(matrix, ArrayR064.wrap(inequalities.limits()))
            .lower(lower)
            .upper(upper)
            .build(options);
  }

  /** Narrows a column's limits; the next solve carries on from the last basis. */
  void narrow(int column, double lower, double upper) {
    solver.updateRange(column, lower, upper);
  }

  /** Ends the current solve and all later ones. Another thread may call it. */
  void abort() {
    options.iterations_abort = 0;
  }

  /** Returns the outcome {@code STOPPED} where the simplex was aborted or did not converge. */
  LpSolution solve() {
    Optimisation.Result result = solver.solve();
    Optimisation.State state = result.getState();
    if (state.isOptimal()) {
      double[] values = new double[columns];
      Arrays.setAll(values, result::doubleValue);
      return inequalities.optimum(values, row -> solver.getDualMultiplier(row) / OBJECTIVE_SCALE);
    }
    return LpSolution.without(
        switch (state) {
          case INFEASIBLE -> LpSolution.Outcome.INFEASIBLE;
          case UNBOUNDED -> LpSolution.Outcome.UNBOUNDED;
          default -> LpSolution.Outcome.STOPPED;
        });
  }
}
