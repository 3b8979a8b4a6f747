package io.github.ers.bench.compare;

import io.github.ers.plan.Plan;
import io.github.ers.run.Tolerances;
import io.github.ers.solver.SolveOptions;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The outcomes of entries on one instance. Together they confine the optimum T* between the longest
 * lifetime and the lowest bound.
 *
 * @param smallestCover the |C| behind the guarantees, if any needed it
 */
public record Comparison(List<Outcome> outcomes, @Nullable SmallestCover smallestCover) {
  public Comparison {
    outcomes = List.copyOf(outcomes);
  }

  public List<Outcome.Solved> solved() {
    return outcomes.stream()
        .filter(Outcome.Solved.class::isInstance)
        .map(Outcome.Solved.class::cast)
        .toList();
  }

  public List<Outcome.Unsolved> unsolved() {
    return outcomes.stream()
        .filter(Outcome.Unsolved.class::isInstance)
        .map(Outcome.Unsolved.class::cast)
        .toList();
  }

  /** Returns the longest lifetime. */
  public double best() {
    return solved().stream().mapToDouble(each -> each.plan().lifetime()).max().orElse(0);
  }

  /** Returns the lowest bound that no entry's plan refutes. */
  public double bound() {
    return solved().stream()
        .filter(each -> !hasFalseBound(each))
        .mapToDouble(each -> Math.max(best(), each.plan().upperBound()))
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** Tells whether the optimum is known. */
  public boolean isProven() {
    return Tolerances.isClosed(Plan.gapBetween(best(), bound()), SolveOptions.DEFAULT_GAP);
  }

  /** Returns a plan's share of the bound, which is the optimum where that is proven. */
  public double share(Plan plan) {
    return 1 - Plan.gapBetween(plan.lifetime(), bound());
  }

  /** Returns the least that T*&#47;T can be. */
  public double ratioAtLeast(Plan plan) {
    return best() == 0 ? 1 : best() / plan.lifetime();
  }

  /** Returns the most that T*&#47;T can be. */
  public double ratioAtMost(Plan plan) {
    return 1 / share(plan);
  }

  /** Tells whether another entry's plan proves this one to be worse than its method allows. */
  public boolean breaksGuarantee(Outcome.Solved solved) {
    Guarantee guarantee = solved.guarantee();
    return guarantee != null && ratioAtLeast(solved.plan()) > guarantee.ratio();
  }

  /**
   * Tells whether another entry's plan outlasts this one's bound, as after a pricer's false proof.
   */
  public boolean hasFalseBound(Outcome.Solved solved) {
    return solved.plan().upperBound() * (1 + Tolerances.VERIFY) < best();
  }
}
