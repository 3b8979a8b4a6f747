package io.github.ers.backend;

import io.github.ers.Deadline;
import io.github.ers.lp.LinearProgram;
import io.github.ers.lp.LpSolution;
import io.github.ers.lp.MipBackend;
import io.github.ers.run.Tolerances;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Takes the open node with the best bound and dives from it, rounding one column up at a time on a
 * warm simplex. Wherever it stops, the best open node bounds the optimum.
 */
final class BranchAndBound {
  /** A value this near a whole number is that number; just above the simplex's own tolerance. */
  private static final double WHOLE = 1e-8;

  /** A node that cannot improve the objective by this share holds only rounding error. */
  private static final double IMPROVEMENT = 1e-10;

  /** New limits for one column, on top of those of the node's ancestors. */
  private record Node(
      @Nullable Node parent, int column, double lower, double upper, double bound) {}

  private final LinearProgram program;
  private final List<LinearProgram.Column> columns;
  private final Inequalities inequalities;
  private final Deadline deadline;
  private final double step;
  private final Queue<Node> open =
      new PriorityQueue<>(Comparator.comparingDouble(node -> -node.bound()));
  private volatile @Nullable OjAlgoSimplex current;
  private double[] best = {};
  private double bestObjective = Double.NEGATIVE_INFINITY;
  private double unresolvedBound = Double.NEGATIVE_INFINITY;

  BranchAndBound(LinearProgram program, Deadline deadline) {
    this.program = program;
    this.columns = program.columns();
    this.inequalities = new Inequalities(program);
    this.deadline = deadline;
    this.step = objectiveStep();
  }

  /** Ends the simplex that is running. Another thread may call it. */
  void abort() {
    OjAlgoSimplex simplex = current;
    if (simplex != null) {
      simplex.abort();
    }
  }

  MipBackend.Solution solve() {
    open.add(new Node(null, 0, 0, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY));
    while (!open.isEmpty() && canImprove(open.element().bound()) && !deadline.shouldStop()) {
      dive(open.remove());
    }
    double bound = Math.max(bestObjective, unresolvedBound);
    return new MipBackend.Solution(
        Arrays.stream(best).boxed().toList(),
        open.isEmpty() ? bound : Math.max(bound, open.element().bound()));
  }

  private void dive(Node start) {
    double[] lower = new double[columns.size()];
    double[] upper =
        columns.stream()
            .mapToDouble(c -> c.isInteger() ? Math.floor(c.upper()) : c.upper())
            .toArray();
    for (Node node = start; node != null; node = node.parent()) {
      lower[node.column()] = Math.max(lower[node.column()], node.lower());
      upper[node.column()] = Math.min(upper[node.column()], node.upper());
    }
    OjAlgoSimplex simplex = new OjAlgoSimplex(program, lower, upper);
    current = simplex;
    Node node = start;
    for (boolean cold = true; ; cold = false) {
      LpSolution relaxed = simplex.solve();
      if (!relaxed.isOptimal()) {
        giveUp(node, relaxed.outcome(), cold);
        return;
      }
      double[] values = relaxed.values();
      Arrays.setAll(values, i -> Math.max(lower[i], Math.min(upper[i], values[i])));
      double bound =
          step > 0
              ? step * Math.floor(relaxed.objective() / step + Tolerances.SLOT)
              : relaxed.objective();
      int column = mostFractional(values);
      if (column < 0) {
        keep(rounded(values, Math::rint));
        return;
      }
      keepIfFeasible(rounded(values, value -> Math.floor(value + WHOLE)));
      keepIfFeasible(rounded(values, value -> Math.ceil(value - WHOLE)));
      if (!canImprove(bound)) {
        return;
      }
      open.add(new Node(node, column, lower[column], Math.floor(values[column]), bound));
      lower[column] = Math.ceil(values[column]);
      node = new Node(node, column, lower[column], upper[column], bound);
      simplex.narrow(column, lower[column], upper[column]);
    }
  }

  /** A warm solve that fails gets a second try from scratch; after that its bound simply stands. */
  private void giveUp(Node node, LpSolution.Outcome outcome, boolean wasCold) {
    if (outcome == LpSolution.Outcome.INFEASIBLE) {
      return;
    }
    if (wasCold) {
      unresolvedBound = Math.max(unresolvedBound, node.bound());
    } else {
      open.add(node);
    }
  }

  /** Returns the column to branch on, favouring those that weigh on the objective, or -1. */
  private int mostFractional(double[] values) {
    int chosen = -1;
    double highest = 0;
    for (int i = 0; i < values.length; i++) {
      double distance = Math.abs(values[i] - Math.rint(values[i]));
      double score = distance * (Math.abs(columns.get(i).objective()) + WHOLE);
      if (columns.get(i).isInteger() && distance > WHOLE && score > highest) {
        highest = score;
        chosen = i;
      }
    }
    return chosen;
  }

  private double[] rounded(double[] values, DoubleUnaryOperator rounding) {
    double[] whole = new double[values.length];
    Arrays.setAll(
        whole, i -> columns.get(i).isInteger() ? rounding.applyAsDouble(values[i]) : values[i]);
    return whole;
  }

  private void keepIfFeasible(double[] values) {
    if (inequalities.objective(values) > bestObjective
        && inequalities.hold(values, Tolerances.ROUNDING)) {
      keep(values);
    }
  }

  private void keep(double[] values) {
    double objective = inequalities.objective(values);
    if (objective > bestObjective) {
      bestObjective = objective;
      best = values;
    }
  }

  private boolean canImprove(double bound) {
    return best.length == 0 || bound > bestObjective + IMPROVEMENT * Math.abs(bestObjective);
  }

  /** Returns a number of which every solution's objective is a multiple, or 0 if none is plain. */
  private double objectiveStep() {
    List<LinearProgram.Column> counted = columns.stream().filter(c -> c.objective() != 0).toList();
    double least = counted.stream().mapToDouble(c -> Math.abs(c.objective())).min().orElse(0);
    return counted.stream().allMatch(c -> c.isInteger() && c.objective() % least == 0) ? least : 0;
  }
}
