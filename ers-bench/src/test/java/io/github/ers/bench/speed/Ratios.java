package io.github.ers.bench.speed;

import io.github.ers.instance.Instance;
import io.github.ers.plan.Plan;
import io.github.ers.plan.Progress;
import io.github.ers.solver.SolveOptions;
import io.github.ers.workbench.Monitor;
import io.github.ers.workbench.Workbench;
import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Whole solves compared within one warm JVM, since ratios survive a noisy machine where times do
 * not.
 */
final class Ratios {
  private static final int SEEDS = 5;
  private static final double MEGABYTE = 1 << 20;

  private final Workbench workbench = Workbench.create();
  private final PrintStream out;

  Ratios(PrintStream out) {
    this.out = out;
  }

  /** Runs the comparisons of these names, or all if there is none. */
  void run(List<String> names) {
    Map<String, Runnable> all = new LinkedHashMap<>();
    all.put("exact", this::exactAgainstTextbook);
    all.put("gk", this::gkAgainstPaper);
    all.put("threads", this::twoThreadsAgainstOne);
    all.put("scale", this::tenTimesTheSensors);
    all.put("overlap", this::allOverlapping);
    if (!all.keySet().containsAll(names)) {
      throw new IllegalArgumentException(
          "unknown ratio among " + names + "; choose from " + all.keySet());
    }
    workbench.solve(Fields.paper(0), limit(3).build());
    (names.isEmpty() ? all.keySet() : names).forEach(name -> all.get(name).run());
  }

  private static SolveOptions.Builder limit(double seconds) {
    return SolveOptions.builder().timeLimit(Duration.ofMillis(Math.round(1000 * seconds)));
  }

  private double seconds(Instance instance, SolveOptions.Builder options) {
    return workbench.solve(instance, options.build()).provenance().seconds();
  }

  private void exactAgainstTextbook() {
    compare(
        "exact against textbook, 100 sensors",
        IntStream.rangeClosed(0, SEEDS).mapToObj(seed -> Fields.square(100, 250, seed)).toList(),
        SolveOptions.builder().solver("exact"),
        SolveOptions.builder().solver("exact").pricing(List.of("cp-sat")));
  }

  private void gkAgainstPaper() {
    compare(
        "gk against paper, 500 sensors",
        IntStream.rangeClosed(0, SEEDS).mapToObj(Fields::paper).toList(),
        SolveOptions.builder().solver("gk"),
        SolveOptions.builder().solver("paper"));
  }

  /** The first instance only warms the code up. */
  private void compare(
      String title,
      List<Instance> instances,
      SolveOptions.Builder fast,
      SolveOptions.Builder slow) {
    double fastSum = 0;
    double slowSum = 0;
    for (int k = 0; k < instances.size(); k++) {
      double quick = seconds(instances.get(k), fast);
      double slower = seconds(instances.get(k), slow);
      if (k > 0) {
        out.printf(
            Locale.ROOT,
            "  seed %d: %.2f s against %.2f s, %.1f times%n",
            k,
            quick,
            slower,
            slower / quick);
        fastSum += quick;
        slowSum += slower;
      }
    }
    out.printf(Locale.ROOT, "%s: %.1f times faster in all%n", title, slowSum / fastSum);
  }

  /**
   * A plan ripens at its time limit, so this seeks the limit under which one thread catches up with
   * two.
   */
  private void twoThreadsAgainstOne() {
    double limit = 2;
    double goal = meanLifetime(limit, 2);
    double before = 1;
    double reachedBefore = meanLifetime(limit, 1);
    for (double factor : new double[] {1.5, 2, 3}) {
      double reached = meanLifetime(factor * limit, 1);
      if (reached >= goal) {
        double share = Math.max(0, (goal - reachedBefore) / (reached - reachedBefore));
        out.printf(
            Locale.ROOT,
            "two threads against one: %.2f times sooner%n",
            before * Math.pow(factor / before, share));
        return;
      }
      before = factor;
      reachedBefore = reached;
    }
    out.printf(Locale.ROOT, "two threads against one: more than %.0f times sooner%n", before);
  }

  private double meanLifetime(double seconds, int threads) {
    double mean =
        IntStream.rangeClosed(1, SEEDS)
            .mapToDouble(
                seed ->
                    workbench
                        .solve(Fields.paper(seed), limit(seconds).threads(threads).build())
                        .lifetime())
            .average()
            .orElseThrow();
    out.printf(Locale.ROOT, "  %d threads, %.1f s: mean lifetime %.4f%n", threads, seconds, mean);
    return mean;
  }

  private void tenTimesTheSensors() {
    FirstPlan small = solveWatching(Fields.atPaperDensity(5000), 5);
    FirstPlan large = solveWatching(Fields.atPaperDensity(50_000), 50);
    out.printf(
        Locale.ROOT,
        "5,000 to 50,000 sensors: %.1f times the time to a first plan, %.1f times the memory%n",
        large.seconds / small.seconds,
        large.bytes / small.bytes);
  }

  private void allOverlapping() {
    solveWatching(Fields.square(2000, 1000, 0), 30);
  }

  private FirstPlan solveWatching(Instance instance, double seconds) {
    FirstPlan first = new FirstPlan();
    Plan plan = workbench.solve(instance, limit(seconds).build(), first);
    out.printf(
        Locale.ROOT,
        "  %,d sensors: first plan at %.2f s, %.0f MB live; lifetime %.3f, bound %.3f after %.1f s%n",
        instance.sensors().size(),
        first.seconds,
        first.bytes / MEGABYTE,
        plan.lifetime(),
        plan.upperBound(),
        plan.provenance().seconds());
    return first;
  }

  /** Notes when the first plan comes, and the most live heap at a few moments from then on. */
  private static final class FirstPlan implements Monitor {
    private double seconds;
    private double bytes;
    private double nextLook;

    @Override
    public void progress(Progress progress) {
      if (progress.lifetime() > 0 && progress.seconds() >= nextLook) {
        seconds = nextLook == 0 ? progress.seconds() : seconds;
        nextLook = 1.5 * progress.seconds();
        ManagementFactory.getMemoryMXBean().gc();
        bytes =
            Math.max(
                bytes, (double) ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed());
      }
    }
  }
}
