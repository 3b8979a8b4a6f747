package io.github.ers.exact.bound;

import io.github.ers.Deadline;
import io.github.ers.coverage.Coverage;
import io.github.ers.extension.Backends;
import io.github.ers.lp.LinearProgram;
import io.github.ers.lp.LpBackend;
import io.github.ers.lp.LpSolution;
import io.github.ers.pricing.Pricer;
import io.github.ers.solver.Batteries;
import io.github.ers.solver.Bound;
import io.github.ers.solver.Problem;
import io.github.ers.solver.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * A bound from exact covers of regions with shared prices. The points are cut into regions, each of
 * which gets a schedule of its own, and only the charges are common. Every plan is also one for
 * this relaxation, which column generation solves. Its duals split each sensor's weight among the
 * regions, and no cover of the whole is lighter than the regions' lightest covers together.
 */
public final class RegionalBound {
  /** An exact pricer takes well under a second on a region of this many points. */
  private static final int MOST_POINTS = 520;

  /** With more, the LP is too slow to reach useful duals. */
  private static final int MOST_REGIONS = 8;

  /** The first proof comes after this many rounds, and each further one this many times later. */
  private static final int FIRST_PROOF = 50;

  private static final double PROOF_SPACING = 1.2;

  /** It is done when the bound is this close to the relaxation's own lifetime. */
  private static final double TOLERANCE = 1e-3;

  private final Problem problem;
  private final Run run;
  private final LinearProgram program = new LinearProgram();
  private final List<RegionBlock> regions = new ArrayList<>();

  /** Tells whether the problem is large enough to cut and small enough to solve. */
  public static boolean suits(Problem problem) {
    int count = regionCount(problem.coverage());
    return count > 1
        && count <= MOST_REGIONS
        && problem.instance().area() != null
        && problem.coverage().redundancy() == 1;
  }

  /** A power of two, because the points come in an order that halves the area again and again. */
  private static int regionCount(Coverage coverage) {
    return Integer.highestOneBit(2 * ((coverage.pointCount() - 1) / MOST_POINTS + 1) - 1);
  }

  private RegionalBound(Problem problem, Run run) {
    this.problem = problem;
    this.run = run;
    Coverage coverage = problem.coverage();
    Batteries batteries = problem.batteries();
    int count = regionCount(coverage);
    int budget = program.addRow(Double.NEGATIVE_INFINITY, batteries.budget());
    for (int k = 0; k < count; k++) {
      regions.add(
          new RegionBlock(
              problem,
              coverage.pointCount() * k / count,
              coverage.pointCount() * (k + 1) / count,
              program));
    }
    double[] ones = new double[count];
    Arrays.fill(ones, 1);
    program.addColumn(
        1,
        Double.POSITIVE_INFINITY,
        regions.stream().mapToInt(region -> region.timeRow).toArray(),
        ones);
    for (int i = 0; i < batteries.count(); i++) {
      int sensor = i;
      int[] rows =
          IntStream.concat(
                  IntStream.of(budget),
                  regions.stream().mapToInt(region -> region.rows[sensor]).filter(row -> row >= 0))
              .toArray();
      program.addColumn(
          0,
          batteries.headroom(i),
          rows,
          Arrays.stream(rows)
              .mapToDouble(row -> row == budget ? 1 : -1 / batteries.rate(sensor))
              .toArray());
    }
  }

  /** Offers the run ever lower bounds, starting from its best schedule. Works on one thread. */
  public static void tighten(Problem problem, Run run, Backends backends, Deadline deadline) {
    List<Pricer> pricers = new ArrayList<>();
    for (Supplier<Pricer> supplier : backends.pricers(run)) {
      pricers.add(supplier.get());
      if (pricers.get(pricers.size() - 1).isExact()) {
        new RegionalBound(problem, run)
            .solve(pricers.get(0), pricers.get(pricers.size() - 1), backends.master(run), deadline);
        return;
      }
    }
  }

  private void solve(Pricer finder, Pricer prover, LpBackend backend, Deadline deadline) {
    double[] start = problem.batteries().weights(run.bound().prices());
    regions.forEach(
        region ->
            region.open(
                finder, prover, run.options().seed(), start, run.best().durations().keySet()));
    try (LpBackend.Session lp = backend.open(program)) {
      double nextProof = FIRST_PROOF;
      for (int round = 0; !deadline.shouldStop(); round++) {
        LpSolution solution = lp.solve(deadline);
        if (!solution.isOptimal() || run.bound().value() < solution.objective() * (1 + TOLERANCE)) {
          return;
        }
        regions.forEach(region -> region.search(solution, deadline));
        if (round >= nextProof) {
          nextProof *= PROOF_SPACING;
          prove(deadline);
        }
      }
    } finally {
      regions.forEach(RegionBlock::close);
    }
  }

  private void prove(Deadline deadline) {
    double[] prices = new double[problem.sensorCount()];
    double lightest = 0;
    for (RegionBlock region : regions) {
      lightest += region.prove(deadline);
      Arrays.setAll(prices, i -> prices[i] + region.centre[i] / problem.batteries().rate(i));
    }
    run.offer(Bound.fromPrices(problem, prices, lightest));
  }
}
