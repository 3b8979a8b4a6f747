package io.github.ers.backend;

import io.github.ers.lp.LinearProgram;
import io.github.ers.lp.LpSolution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A program's rows as Ax ≤ b: a lower limit is negated, and a row with two limits appears twice.
 */
final class Inequalities {
  /** Hears one entry of A. */
  interface Entry {
    void accept(int inequality, int column, double coefficient);
  }

  private static final int ABSENT = -1;

  private final LinearProgram program;
  private final int[] upperIndex;
  private final int[] lowerIndex;
  private final double[] limits;

  Inequalities(LinearProgram program) {
    this.program = program;
    int rows = program.rows().size();
    upperIndex = new int[rows];
    lowerIndex = new int[rows];
    List<Double> kept = new ArrayList<>();
    for (int row = 0; row < rows; row++) {
      upperIndex[row] = keep(program.rows().get(row).upper(), kept);
      lowerIndex[row] = keep(-program.rows().get(row).lower(), kept);
    }
    // Neither library takes a program without constraints, so 0 ≤ 1 stands in.
    limits =
        kept.isEmpty() ? new double[] {1} : kept.stream().mapToDouble(limit -> limit).toArray();
  }

  private static int keep(double limit, List<Double> kept) {
    if (limit == Double.POSITIVE_INFINITY) {
      return ABSENT;
    }
    kept.add(limit);
    return kept.size() - 1;
  }

  /** Returns b. The array is shared: do not change it. */
  double[] limits() {
    return limits;
  }

  void forEachEntry(Entry entry) {
    for (int index = 0; index < program.columns().size(); index++) {
      LinearProgram.Column column = program.columns().get(index);
      for (int k = 0; k < column.rows().length; k++) {
        int row = column.rows()[k];
        if (upperIndex[row] != ABSENT) {
          entry.accept(upperIndex[row], index, column.coefficients()[k]);
        }
        if (lowerIndex[row] != ABSENT) {
          entry.accept(lowerIndex[row], index, -column.coefficients()[k]);
        }
      }
    }
  }

  /** Returns the optimum that has these values and these prices on the inequalities. */
  LpSolution optimum(double[] values, IntToDoubleFunction price) {
    double[] duals = new double[upperIndex.length];
    Arrays.setAll(duals, row -> priceOf(upperIndex[row], price) - priceOf(lowerIndex[row], price));
    return LpSolution.optimal(objective(values), values, duals);
  }

  private static double priceOf(int inequality, IntToDoubleFunction price) {
    return inequality == ABSENT ? 0 : Math.max(0, price.applyAsDouble(inequality));
  }

  double objective(double[] values) {
    return IntStream.range(0, values.length)
        .mapToDouble(i -> program.columns().get(i).objective() * values[i])
        .sum();
  }

  /** Tells whether no inequality is broken by more than the slack, relative to a limit above 1. */
  boolean hold(double[] values, double slack) {
    double[] used = new double[limits.length];
    forEachEntry(
        (inequality, column, coefficient) -> used[inequality] += coefficient * values[column]);
    return IntStream.range(0, limits.length)
        .allMatch(i -> used[i] <= limits[i] + slack * Math.max(1, Math.abs(limits[i])));
  }
}
