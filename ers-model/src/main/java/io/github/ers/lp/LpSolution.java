package io.github.ers.lp;

/** What an LP backend found. Arrays are shared: do not change them. */
public final class LpSolution {
  /** How solving ended. */
  public enum Outcome {
    OPTIMAL,
    INFEASIBLE,
    UNBOUNDED,
    /** The deadline came first. */
    STOPPED
  }

  private final Outcome outcome;
  private final double objective;
  private final double[] values;
  private final double[] duals;

  private LpSolution(Outcome outcome, double objective, double[] values, double[] duals) {
    this.outcome = outcome;
    this.objective = objective;
    this.values = values;
    this.duals = duals;
  }

  public static LpSolution optimal(double objective, double[] values, double[] duals) {
    return new LpSolution(Outcome.OPTIMAL, objective, values, duals);
  }

  /** Returns an outcome that comes with no values. */
  public static LpSolution without(Outcome outcome) {
    return new LpSolution(outcome, Double.NaN, new double[0], new double[0]);
  }

  public Outcome outcome() {
    return outcome;
  }

  public boolean isOptimal() {
    return outcome == Outcome.OPTIMAL;
  }

  public double objective() {
    return objective;
  }

  /** Returns each column's value. */
  public double[] values() {
    return values;
  }

  /**
   * Returns how fast the objective grows with each row's binding limit: 0 or more at an upper
   * limit, 0 or less at a lower one.
   */
  public double[] duals() {
    return duals;
  }
}
