package io.github.ers.exact.bound;

import io.github.ers.Deadline;
import io.github.ers.coverage.Cover;
import io.github.ers.coverage.Coverage;
import io.github.ers.lp.LinearProgram;
import io.github.ers.lp.LpSolution;
import io.github.ers.pricing.Pricer;
import io.github.ers.pricing.PricingRequest;
import io.github.ers.pricing.PricingResult;
import io.github.ers.solver.Batteries;
import io.github.ers.solver.Problem;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * One region of a {@link RegionalBound}: its points, its rows and columns in the LP, and its share
 * of the weights.
 */
final class RegionBlock {
  /** A cover must gain this share of the region's weight to be worth a column. */
  private static final double LEAST_GAIN = 1e-6;

  /** The share of the way that the centre moves to each new set of duals. */
  private static final double CENTRE_SPEED = 0.05;

  /** Covers are sought this share of the way from the duals to the centre. */
  private static final double SMOOTHING = 0.8;

  private static final int EFFORT = 2;

  /** The row that makes its schedule last the lifetime. */
  final int timeRow;

  /** By sensor: the row that limits its awake time here, or -1 if it sees nothing here. */
  final int[] rows;

  /** A running mean of its duals, by sensor. */
  final double[] centre;

  /** By sensor: the share of its points that lie here. */
  private final double[] share;

  private final Coverage coverage;
  private final LinearProgram program;
  private final Map<Cover, Integer> columns = new LinkedHashMap<>();
  private List<Cover> inUse = List.of();
  private Pricer.Session finder = request -> new PricingResult(List.of(), 0);
  private Pricer.Session prover = finder;

  /** Takes the points from one index to before another. */
  RegionBlock(Problem problem, int from, int to, LinearProgram program) {
    this.program = program;
    Coverage whole = problem.coverage();
    coverage =
        new Coverage(
            whole.sensorCount(),
            IntStream.range(from, to).mapToObj(whole::sensorsSeeing).toList(),
            IntStream.range(from, to).mapToObj(whole::place).toList(),
            1);
    timeRow = program.addRow(Double.NEGATIVE_INFINITY, 0);
    rows = new int[whole.sensorCount()];
    centre = new double[rows.length];
    Batteries batteries = problem.batteries();
    Arrays.setAll(
        rows,
        i ->
            coverage.pointsSeenBy(i).length == 0
                ? -1
                : program.addRow(
                    Double.NEGATIVE_INFINITY, batteries.energy(i) / batteries.rate(i)));
    share = new double[rows.length];
    Arrays.setAll(
        share,
        i -> coverage.pointsSeenBy(i).length / (double) Math.max(1, whole.pointsSeenBy(i).length));
  }

  /** Starts from weights and covers of the whole. */
  void open(Pricer heuristic, Pricer exact, long seed, double[] weights, Collection<Cover> covers) {
    finder = heuristic.open(coverage, seed, 1);
    prover = exact.open(coverage, seed, 1);
    Arrays.setAll(centre, i -> share[i] * weights[i]);
    covers.forEach(cover -> add(coverage.withoutRedundant(cover, centre)));
  }

  /** Takes up the LP's duals, and adds the covers found near them that would help. */
  void search(LpSolution solution, Deadline deadline) {
    double[] values = solution.values();
    inUse =
        columns.entrySet().stream()
            .filter(column -> column.getValue() < values.length && values[column.getValue()] > 0)
            .map(Map.Entry::getKey)
            .toList();
    double[] weights = new double[rows.length];
    double[] smoothed = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      weights[i] = rows[i] < 0 ? 0 : Math.max(0, solution.duals()[rows[i]]);
      centre[i] += CENTRE_SPEED * (weights[i] - centre[i]);
      smoothed[i] = weights[i] + SMOOTHING * (centre[i] - weights[i]);
    }
    double threshold = solution.duals()[timeRow] * (1 - LEAST_GAIN);
    finder
        .price(new PricingRequest(smoothed, Double.POSITIVE_INFINITY, inUse, EFFORT, deadline))
        .covers()
        .stream()
        .filter(cover -> cover.weight(weights) < threshold)
        .forEach(this::add);
  }

  /** Returns a proven lower bound on its covers' weight under the centre. */
  double prove(Deadline deadline) {
    PricingResult result =
        prover.price(new PricingRequest(centre, Double.POSITIVE_INFINITY, inUse, 1, deadline));
    result.covers().forEach(this::add);
    return result.lowerBound();
  }

  private void add(Cover cover) {
    columns.computeIfAbsent(
        cover,
        unused -> {
          int[] entries =
              IntStream.concat(
                      IntStream.of(timeRow), Arrays.stream(cover.sensors()).map(i -> rows[i]))
                  .toArray();
          return program.addColumn(
              0,
              Double.POSITIVE_INFINITY,
              entries,
              Arrays.stream(entries).mapToDouble(row -> row == timeRow ? -1 : 1).toArray());
        });
  }

  void close() {
    finder.close();
    prover.close();
  }
}
