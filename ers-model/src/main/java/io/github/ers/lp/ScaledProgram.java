package io.github.ers.lp;

import io.github.ers.Internal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A copy of a program in units where its numbers are near 1, because solvers' tolerances are
 * absolute and users' units are not. Every factor is a power of two, so nothing is rounded.
 */
@Internal
public final class ScaledProgram {
  private static final int MOST_PASSES = 30;

  private final LinearProgram source;
  private final LinearProgram scaled = new LinearProgram();
  private final boolean keepIntegers;
  private final double[] rowFactors;
  private final List<Double> columnUnits = new ArrayList<>();
  private double objectiveFactor = 1;
  private boolean hasObjective;

  private ScaledProgram(LinearProgram source, boolean keepIntegers) {
    this.source = source;
    this.keepIntegers = keepIntegers;
    rowFactors = new double[source.rows().size()];
    Arrays.fill(rowFactors, 1);
    int pass = 0;
    while (pass < MOST_PASSES && balanceRows()) {
      pass++;
    }
    if (source.columns().stream().noneMatch(this::isWhole)) {
      double typical = typicalLimit();
      Arrays.setAll(rowFactors, row -> rowFactors[row] / typical);
    }
    for (int row = 0; row < rowFactors.length; row++) {
      LinearProgram.Row limits = source.rows().get(row);
      scaled.addRow(limits.lower() * rowFactors[row], limits.upper() * rowFactors[row]);
    }
  }

  /** Scales a program whose columns all count as continuous. */
  public static ScaledProgram continuous(LinearProgram source) {
    return new ScaledProgram(source, false);
  }

  /** Scales a program but leaves the unit of its integer columns alone. */
  public static ScaledProgram integer(LinearProgram source) {
    return new ScaledProgram(source, true);
  }

  /** Returns the scaled program, with any columns that the source has gained. */
  public LinearProgram program() {
    List<LinearProgram.Column> fresh =
        source.columns().subList(columnUnits.size(), source.columns().size());
    if (!hasObjective) {
      double largest =
          fresh.stream().mapToDouble(c -> Math.abs(c.objective()) * unit(c)).max().orElse(0);
      hasObjective = largest > 0;
      objectiveFactor = hasObjective ? 1 / powerOfTwo(largest) : 1;
    }
    for (LinearProgram.Column column : fresh) {
      double unit = unit(column);
      double[] coefficients = new double[column.rows().length];
      Arrays.setAll(
          coefficients, k -> column.coefficients()[k] * rowFactors[column.rows()[k]] * unit);
      double objective = column.objective() * unit * objectiveFactor;
      if (isWhole(column)) {
        scaled.addIntegerColumn(objective, column.upper(), column.rows(), coefficients);
      } else {
        scaled.addColumn(objective, column.upper() / unit, column.rows(), coefficients);
      }
      columnUnits.add(unit);
    }
    return scaled;
  }

  /** Returns a solution of the scaled program in the source's units. */
  public LpSolution restore(LpSolution solution) {
    if (!solution.isOptimal()) {
      return solution;
    }
    double[] duals = new double[rowFactors.length];
    Arrays.setAll(duals, row -> solution.duals()[row] * rowFactors[row] / objectiveFactor);
    double[] values = new double[solution.values().length];
    Arrays.setAll(values, column -> restore(column, solution.values()[column]));
    return LpSolution.optimal(solution.objective() / objectiveFactor, values, duals);
  }

  /** Returns a solution of the scaled program in the source's units, its integers exactly whole. */
  public MipBackend.Solution restore(MipBackend.Solution solution) {
    List<Double> values = solution.values();
    return new MipBackend.Solution(
        IntStream.range(0, values.size()).mapToObj(i -> restore(i, values.get(i))).toList(),
        solution.bound() / objectiveFactor);
  }

  private double restore(int index, double value) {
    LinearProgram.Column column = source.columns().get(index);
    double restored = isWhole(column) ? Math.rint(value) : value * columnUnits.get(index);
    return Math.max(0, Math.min(column.upper(), restored));
  }

  private boolean isWhole(LinearProgram.Column column) {
    return keepIntegers && column.isInteger();
  }

  /** Returns the unit that centres a column's entries on 1. */
  private double unit(LinearProgram.Column column) {
    double least = Double.POSITIVE_INFINITY;
    double most = 0;
    for (int k = 0; k < column.rows().length; k++) {
      double size = Math.abs(column.coefficients()[k]) * rowFactors[column.rows()[k]];
      if (size > 0) {
        least = Math.min(least, size);
        most = Math.max(most, size);
      }
    }
    return isWhole(column) || most == 0 ? 1 : 1 / powerOfTwo(Math.sqrt(least) * Math.sqrt(most));
  }

  /** Brings each row's largest entry near 1, and tells whether anything changed. */
  private boolean balanceRows() {
    double[] most = new double[rowFactors.length];
    for (LinearProgram.Column column : source.columns()) {
      double unit = unit(column);
      for (int k = 0; k < column.rows().length; k++) {
        int row = column.rows()[k];
        most[row] = Math.max(most[row], Math.abs(column.coefficients()[k]) * unit);
      }
    }
    double[] before = rowFactors.clone();
    Arrays.setAll(rowFactors, row -> most[row] > 0 ? 1 / powerOfTwo(most[row]) : 1);
    return !Arrays.equals(before, rowFactors);
  }

  /** Returns the median size of the rows' limits, which a few tiny or huge ones cannot move. */
  private double typicalLimit() {
    double[] sizes =
        IntStream.range(0, rowFactors.length)
            .boxed()
            .flatMapToDouble(
                row ->
                    DoubleStream.of(source.rows().get(row).lower(), source.rows().get(row).upper())
                        .map(limit -> Math.abs(limit) * rowFactors[row]))
            .filter(size -> size > 0 && Double.isFinite(size))
            .sorted()
            .toArray();
    return sizes.length == 0 ? 1 : powerOfTwo(sizes[(sizes.length - 1) / 2]);
  }

  private static double powerOfTwo(double size) {
    return Math.scalb(1.0, Math.getExponent(size * Math.sqrt(2)));
  }
}
