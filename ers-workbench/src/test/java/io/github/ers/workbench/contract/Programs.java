package io.github.ers.workbench.contract;

import io.github.ers.lp.LinearProgram;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Writes small programs by row, as people do. */
final class Programs {
  static final double NO_LIMIT = Double.POSITIVE_INFINITY;

  private Programs() {}

  /**
   * Each row is its lower limit, its coefficients and its upper limit. The first columns are whole.
   */
  static LinearProgram of(int wholeColumns, double[] objective, double[] upper, double[]... rows) {
    LinearProgram program = new LinearProgram();
    for (double[] row : rows) {
      program.addRow(row[0], row[row.length - 1]);
    }
    for (int column = 0; column < objective.length; column++) {
      int entry = column + 1;
      int[] used = IntStream.range(0, rows.length).filter(r -> rows[r][entry] != 0).toArray();
      double[] coefficients = Arrays.stream(used).mapToDouble(r -> rows[r][entry]).toArray();
      if (column < wholeColumns) {
        program.addIntegerColumn(objective[column], upper[column], used, coefficients);
      } else {
        program.addColumn(objective[column], upper[column], used, coefficients);
      }
    }
    return program;
  }

  /** Returns an LP whose columns have no upper limits. */
  static LinearProgram linear(double[] objective, double[]... rows) {
    return of(0, objective, Arrays.stream(objective).map(unused -> NO_LIMIT).toArray(), rows);
  }

  static double[] numbers(double... values) {
    return values;
  }

  /** Returns how much of each row these values use. */
  static double[] activities(LinearProgram program, double[] values) {
    double[] used = new double[program.rows().size()];
    for (int i = 0; i < values.length; i++) {
      LinearProgram.Column column = program.columns().get(i);
      for (int k = 0; k < column.rows().length; k++) {
        used[column.rows()[k]] += column.coefficients()[k] * values[i];
      }
    }
    return used;
  }

  /** Tells whether the values keep to every limit, give or take this much. */
  static boolean isFeasible(LinearProgram program, double[] values, double slack) {
    double[] used = activities(program, values);
    List<LinearProgram.Row> rows = program.rows();
    return IntStream.range(0, used.length)
            .allMatch(
                r ->
                    used[r] >= rows.get(r).lower() - slack
                        && used[r] <= rows.get(r).upper() + slack)
        && IntStream.range(0, values.length)
            .allMatch(i -> values[i] >= 0 && values[i] <= program.columns().get(i).upper());
  }

  static double objective(LinearProgram program, double[] values) {
    return IntStream.range(0, values.length)
        .mapToDouble(i -> values[i] * program.columns().get(i).objective())
        .sum();
  }
}
