package io.github.ers.bench.speed;

import io.github.ers.Deadline;
import io.github.ers.coverage.Cover;
import io.github.ers.gk.GreedyCover;
import io.github.ers.gk.TwoStage;
import io.github.ers.pricing.Pricer;
import io.github.ers.pricing.PricingRequest;
import io.github.ers.pricing.PricingResult;
import io.github.ers.search.Annealing;
import io.github.ers.search.Effort;
import io.github.ers.search.LocalSearchPricer;
import io.github.ers.solver.Problem;
import io.github.ers.solver.Schedule;
import io.github.ers.solver.SolveOptions;
import java.util.List;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/** The ways to covers and schedules that need no LP, on the paper's setting. */
public class SearchBenchmark extends Timed {
  private Problem problem;
  private double[] weights;
  private GreedyCover greedy;
  private Pricer.Session search;
  private PricingRequest request;

  @Setup
  public void prepare() {
    problem = Problem.of(Fields.paper(0));
    weights = new Random(0).doubles(problem.sensorCount(), 0.5, 1).toArray();
    greedy = new GreedyCover(problem.coverage());
    search = new LocalSearchPricer().open(problem.coverage(), 0, 1);
    request =
        new PricingRequest(
            weights, Double.POSITIVE_INFINITY, List.of(greedyCover()), 1, Deadline.NONE);
  }

  @Benchmark
  public Cover greedyCover() {
    return greedy.findMinimal(weights).orElseThrow();
  }

  @Benchmark
  public PricingResult localSearchRound() {
    return search.price(request);
  }

  @Benchmark
  public Schedule annealAMillionMoves() {
    return new Annealing(problem, Fields.run(problem, SolveOptions.builder()))
        .anneal(new Effort(1e6, Deadline.NONE, () -> 1));
  }

  @Benchmark
  public TwoStage gargKonemann() {
    return TwoStage.stageOne(
        TwoStage.Variant.named("gk").orElseThrow(),
        problem,
        Fields.run(problem, SolveOptions.builder()));
  }
}
