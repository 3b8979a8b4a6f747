package io.github.ers.backend;

import io.github.ers.Deadline;
import io.github.ers.lp.LinearProgram;
import io.github.ers.lp.LpBackend;
import io.github.ers.lp.LpSolution;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/**
 * Solves a wide LP on a few of its columns at a time, for a simplex that has no warm start and
 * slows down sharply with width. The duals say which other columns would help; once none would, the
 * optimum is that of the whole program.
 */
final class Sifting implements LpBackend.Session {
  /** A reduced cost or a gain below this is the simplex's own error. */
  private static final double NOISE = 1e-9;

  /** This many new columns for each row are taken in unseen; a narrow program is solved whole. */
  private static final int NEW_PER_ROW = 2;

  private final LinearProgram program;
  private final BiFunction<LinearProgram, Deadline, LpSolution> simplex;
  private final BitSet chosen = new BitSet();
  private int known;

  Sifting(LinearProgram program, BiFunction<LinearProgram, Deadline, LpSolution> simplex) {
    this.program = program;
    this.simplex = simplex;
  }

  @Override
  public LpSolution solve(Deadline deadline) {
    int width = program.columns().size();
    chosen.set(Math.max(known, width - NEW_PER_ROW * program.rows().size()), width);
    known = width;
    double reached = Double.NEGATIVE_INFINITY;
    while (true) {
      LpSolution solution = solveChosen(deadline);
      if (solution.outcome() == LpSolution.Outcome.INFEASIBLE && chosen.cardinality() < width) {
        chosen.set(0, width);
        continue;
      }
      if (!solution.isOptimal()) {
        return solution;
      }
      double[] gains = reducedCosts(solution.duals());
      List<Integer> entering =
          IntStream.range(0, width)
              .filter(i -> !chosen.get(i) && gains[i] > NOISE)
              .boxed()
              .sorted(Comparator.comparingDouble(i -> -gains[i]))
              .limit(program.rows().size())
              .toList();
      // Dropping columns only after progress rules out cycles.
      if (solution.objective() > reached + NOISE) {
        reached = solution.objective();
        dropIdle(solution.values(), gains);
      }
      if (entering.isEmpty()) {
        return solution;
      }
      entering.forEach(chosen::set);
    }
  }

  /** One column always stays, since a simplex needs one. */
  private void dropIdle(double[] values, double[] gains) {
    IntStream.range(0, gains.length)
        .filter(i -> values[i] <= 0 && gains[i] < -NOISE)
        .forEach(chosen::clear);
    if (chosen.isEmpty()) {
      chosen.set(0);
    }
  }

  /** Solves with all other columns at 0. */
  private LpSolution solveChosen(Deadline deadline) {
    LinearProgram part = new LinearProgram();
    program.rows().forEach(row -> part.addRow(row.lower(), row.upper()));
    int[] indexes = chosen.stream().toArray();
    for (int index : indexes) {
      LinearProgram.Column column = program.columns().get(index);
      part.addColumn(column.objective(), column.upper(), column.rows(), column.coefficients());
    }
    LpSolution solution = simplex.apply(part, deadline);
    if (!solution.isOptimal()) {
      return solution;
    }
    double[] values = new double[program.columns().size()];
    for (int k = 0; k < indexes.length; k++) {
      values[indexes[k]] = solution.values()[k];
    }
    return LpSolution.optimal(solution.objective(), values, solution.duals());
  }

  private double[] reducedCosts(double[] duals) {
    return program.columns().stream()
        .mapToDouble(
            column -> {
              double gain = column.objective();
              for (int k = 0; k < column.rows().length; k++) {
                gain -= duals[column.rows()[k]] * column.coefficients()[k];
              }
              return gain;
            })
        .toArray();
  }
}
