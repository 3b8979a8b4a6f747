package io.github.ers.solver;

import io.github.ers.Internal;
import io.github.ers.instance.Require;
import io.github.ers.plan.Plan;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How to solve. Start from {@link #builder()}.
 *
 * @param solver the solver's name
 * @param lp the backend for every LP, or null for each LP's default
 * @param pricing the pricers in the order tried, or empty for the default
 * @param epsilon the step of the Garg–Könemann solvers
 * @param gap the relative gap at which a plan counts as optimal
 * @param threads how many cores to use
 * @param seed for all randomness
 * @param timeLimit for the whole run, or null for the solver's default
 * @param maxCovers the most steps in a round, or 0 for any number
 * @param start a plan to carry on from, if any
 */
public record SolveOptions(
    String solver,
    @Nullable String lp,
    List<String> pricing,
    double epsilon,
    double gap,
    int threads,
    long seed,
    @Nullable Duration timeLimit,
    int maxCovers,
    @Nullable Plan start) {
  /** The gap that counts as closed unless the user says otherwise. */
  public static final double DEFAULT_GAP = 1e-6;

  private static final int MOST_THREADS = 1024;

  @Internal
  public SolveOptions {
    pricing = List.copyOf(pricing);
    Require.that(epsilon > 0 && epsilon < 1, "--epsilon", epsilon, "a number above 0 and below 1");
    Require.that(gap >= 0 && gap < 1, "--gap", gap, "a share from 0 to below 1");
    Require.that(
        threads >= 1 && threads <= MOST_THREADS, "--threads", threads, "1 to " + MOST_THREADS);
    Require.that(maxCovers >= 0, "--max-covers", maxCovers, "1 or more");
    if (timeLimit != null) {
      Require.positive("--time-limit", secondsOf(timeLimit));
    }
  }

  public static Builder builder() {
    return new Builder();
  }

  /** Returns the options for the {@code auto} solver on all cores. */
  public static SolveOptions defaults() {
    return builder().build();
  }

  public Builder toBuilder() {
    return builder()
        .solver(solver)
        .lp(lp)
        .pricing(pricing)
        .epsilon(epsilon)
        .gap(gap)
        .threads(threads)
        .seed(seed)
        .timeLimit(timeLimit)
        .maxCovers(maxCovers)
        .start(start);
  }

  /** Returns the time limit in seconds, or the fallback where none is set. */
  @Internal
  public double timeLimitOr(double fallback) {
    return timeLimit == null ? fallback : secondsOf(timeLimit);
  }

  private static double secondsOf(Duration duration) {
    return duration.toSeconds() + duration.toNanosPart() * 1e-9;
  }

  /** Collects options, starting from the defaults. */
  public static final class Builder {
    private String solver = "auto";
    private @Nullable String lp;
    private List<String> pricing = List.of();
    private double epsilon = 0.2;
    private double gap = DEFAULT_GAP;
    private int threads = Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors());
    private long seed;
    private @Nullable Duration timeLimit;
    private int maxCovers;
    private @Nullable Plan start;

    private Builder() {}

    public Builder solver(String solver) {
      this.solver = solver;
      return this;
    }

    public Builder lp(@Nullable String lp) {
      this.lp = lp;
      return this;
    }

    public Builder pricing(List<String> pricing) {
      this.pricing = pricing;
      return this;
    }

    public Builder epsilon(double epsilon) {
      this.epsilon = epsilon;
      return this;
    }

    public Builder gap(double gap) {
      this.gap = gap;
      return this;
    }

    public Builder threads(int threads) {
      this.threads = threads;
      return this;
    }

    public Builder seed(long seed) {
      this.seed = seed;
      return this;
    }

    public Builder timeLimit(@Nullable Duration timeLimit) {
      this.timeLimit = timeLimit;
      return this;
    }

    public Builder maxCovers(int maxCovers) {
      this.maxCovers = maxCovers;
      return this;
    }

    public Builder start(@Nullable Plan start) {
      this.start = start;
      return this;
    }

    public SolveOptions build() {
      return new SolveOptions(
          solver, lp, pricing, epsilon, gap, threads, seed, timeLimit, maxCovers, start);
    }
  }
}
