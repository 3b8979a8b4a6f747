package io.github.ers.lp;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Maximise c·x subject to limits on each row of Ax and on each x. It is built by column and only
 * ever grows, so that a backend can carry on from its last basis. A missing limit is an infinity.
 */
public final class LinearProgram {
  /** A constraint: lower ≤ its row of Ax ≤ upper. */
  public record Row(double lower, double upper) {}

  /** A variable and its entries in distinct rows. Arrays are shared: do not change them. */
  public static final class Column {
    private final double objective;
    private final double upper;
    private final boolean integer;
    private final int[] rows;
    private final double[] coefficients;

    private Column(
        double objective, double upper, boolean integer, int[] rows, double[] coefficients) {
      if (rows.length != coefficients.length) {
        throw new IllegalArgumentException("a column needs one coefficient for each of its rows");
      }
      this.objective = objective;
      this.upper = upper;
      this.integer = integer;
      this.rows = rows;
      this.coefficients = coefficients;
    }

    public double objective() {
      return objective;
    }

    /** Returns the variable's upper limit. Its lower limit is 0. */
    public double upper() {
      return upper;
    }

    public boolean isInteger() {
      return integer;
    }

    public int[] rows() {
      return rows;
    }

    public double[] coefficients() {
      return coefficients;
    }
  }

  private final List<Row> rows = new ArrayList<>();
  private final List<Column> columns = new ArrayList<>();

  /** Adds a constraint and returns its index. */
  public int addRow(double lower, double upper) {
    rows.add(new Row(lower, upper));
    return rows.size() - 1;
  }

  /** Adds a variable from 0 to {@code upper} and returns its index. */
  public int addColumn(double objective, double upper, int[] rows, double[] coefficients) {
    columns.add(new Column(objective, upper, false, rows, coefficients));
    return columns.size() - 1;
  }

  /** Adds a variable that a {@link MipBackend} keeps whole, and returns its index. */
  public int addIntegerColumn(double objective, double upper, int[] rows, double[] coefficients) {
    columns.add(new Column(objective, upper, true, rows, coefficients));
    return columns.size() - 1;
  }

  public List<Row> rows() {
    return Collections.unmodifiableList(rows);
  }

  public List<Column> columns() {
    return Collections.unmodifiableList(columns);
  }
}
