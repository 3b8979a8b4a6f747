package io.github.ers.ortools;

import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpObjectiveProto;
import com.google.ortools.sat.CpSolverResponse;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.LinearConstraintProto;
import com.google.ortools.sat.SatParameters;
import com.google.ortools.sat.SolveWrapper;
import io.github.ers.BackendException;
import io.github.ers.Deadline;
import io.github.ers.coverage.Cover;
import io.github.ers.coverage.Coverage;
import io.github.ers.pricing.Ceiling;
import io.github.ers.pricing.Pricer;
import io.github.ers.pricing.PricingRequest;
import io.github.ers.pricing.PricingResult;
import io.github.ers.run.Watchdog;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * CP-SAT's searches on one coverage. The constraints are built once; only the objective changes.
 */
final class CpSatSession implements Pricer.Session {
  /**
   * The ceiling becomes an integer of this many bits, so rounding costs a sensor under 1e-11 of it.
   */
  private static final int WEIGHT_BITS = 37;

  /** Covers of an optimal basis tie but for rounding, and telling those apart proves nothing. */
  private static final double TIE = 1e-9;

  /** More solutions than a search finds, so that all are kept. */
  private static final int POOL_SIZE = 1000;

  private final Coverage coverage;
  private final CpModelProto constraints;
  private final SatParameters parameters;

  CpSatSession(Coverage coverage, long seed, int threads) {
    this.coverage = coverage;
    this.constraints = constraints(coverage);
    this.parameters = parameters(seed, threads);
  }

  @Override
  public PricingResult price(PricingRequest request) {
    Ceiling ceiling = Ceiling.of(coverage, request);
    if (ceiling.weight() <= 0 || request.deadline().shouldStop()) {
      return ceiling.result(coverage, request, List.of(), 0);
    }
    int shift = WEIGHT_BITS - Math.getExponent(ceiling.weight());
    long most = (long) Math.scalb(ceiling.weight(), shift);
    CpObjectiveProto.Builder objective = CpObjectiveProto.newBuilder().addDomain(0).addDomain(most);
    for (int sensor = 0; sensor < coverage.sensorCount(); sensor++) {
      long weight = Math.min(most + 1, (long) Math.scalb(request.weights()[sensor], shift));
      if (weight > 0) {
        objective.addVars(sensor).addCoeffs(weight);
      }
    }
    CpSolverResponse response =
        solve(constraints.toBuilder().setObjective(objective).build(), request.deadline());
    if (response.getStatus() == CpSolverStatus.MODEL_INVALID) {
      throw new BackendException("CP-SAT refused a pricing problem: " + response.getSolutionInfo());
    }
    double bound =
        response.getStatus() == CpSolverStatus.INFEASIBLE
            ? Double.POSITIVE_INFINITY
            : Math.scalb(response.getBestObjectiveBound(), -shift);
    return ceiling.result(coverage, request, covers(response), bound);
  }

  private CpSolverResponse solve(CpModelProto model, Deadline deadline) {
    // CpSolver leaves its wrapper's native memory to the garbage collector.
    SolveWrapper solver = new SolveWrapper();
    try {
      solver.setParameters(
          parameters.toBuilder().setMaxTimeInSeconds(deadline.secondsLeft()).build());
      return Watchdog.guard(deadline, solver::stopSearch, () -> solver.solve(model));
    } finally {
      solver.delete();
    }
  }

  private static List<Cover> covers(CpSolverResponse response) {
    return Stream.concat(
            Stream.of(response.getSolutionList()),
            response.getAdditionalSolutionsList().stream()
                .map(solution -> solution.getValuesList()))
        .filter(values -> !values.isEmpty())
        .map(
            values ->
                Cover.of(
                    IntStream.range(0, values.size()).filter(s -> values.get(s) > 0).toArray()))
        .toList();
  }

  private static CpModelProto constraints(Coverage coverage) {
    CpModelProto.Builder model = CpModelProto.newBuilder();
    for (int sensor = 0; sensor < coverage.sensorCount(); sensor++) {
      model.addVariablesBuilder().addDomain(0).addDomain(1);
    }
    for (int point = 0; point < coverage.pointCount(); point++) {
      List<Integer> sensors = Arrays.stream(coverage.sensorsSeeing(point)).boxed().toList();
      if (coverage.demand(point) == 1) {
        model.addConstraintsBuilder().getBoolOrBuilder().addAllLiterals(sensors);
      } else {
        model
            .addConstraintsBuilder()
            .setLinear(
                LinearConstraintProto.newBuilder()
                    .addAllVars(sensors)
                    .addAllCoeffs(Collections.nCopies(sensors.size(), 1L))
                    .addDomain(coverage.demand(point))
                    .addDomain(sensors.size()));
      }
    }
    return model.build();
  }

  private static SatParameters parameters(long seed, int threads) {
    SatParameters.Builder parameters =
        SatParameters.newBuilder()
            .setNumWorkers(threads)
            .setRandomSeed(Long.hashCode(seed) & Integer.MAX_VALUE)
            .setRelativeGapLimit(TIE)
            .setSolutionPoolSize(POOL_SIZE)
            .setFillAdditionalSolutionsInResponse(true)
            // Otherwise Ctrl-C skips the JVM's shutdown hooks.
            .setCatchSigintSignal(false)
            // This step of presolve overflows 32 bits on large coefficients.
            .setPresolveInclusionWorkLimit(0)
            // The bound comes from the LP, which by default leaves the cover clauses out.
            .setLinearizationLevel(2)
            .setAddLpConstraintsLazily(false);
    if (threads > 1) {
      parameters.addExtraSubsolvers("max_lp");
    }
    return parameters.build();
  }
}
