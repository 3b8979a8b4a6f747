package io.github.ers.bench.compare;

import io.github.ers.gk.Guarantees;
import io.github.ers.gk.TwoStage;
import io.github.ers.instance.Instance;
import io.github.ers.plan.Plan;
import io.github.ers.plan.StopReason;
import io.github.ers.solver.SolveOptions;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The most that T*&#47;T can be for a method.
 *
 * @param name the paper's symbol for it, rho0 or rho1
 */
public record Guarantee(String name, double ratio) {
  /** Returns null where no proof covers the run: it was cut short, or the setting is another. */
  static @Nullable Guarantee of(
      Instance instance, SolveOptions options, Plan plan, IntSupplier smallestCover) {
    int sensors = instance.sensors().size();
    boolean covered =
        (plan.stopReason() == StopReason.FINISHED || plan.stopReason() == StopReason.GAP)
            && options.maxCovers() == 0
            && instance.rounds() == 1
            && instance.slot() == 0
            && instance.charger().depot() == null
            // The 2 ln N in both guarantees is the logarithm of at most N² points.
            && instance.targets().size() <= (long) sensors * sensors;
    if (covered && options.solver().equals("gk-joint")) {
      return new Guarantee("rho0", Guarantees.rho0(options.epsilon(), sensors));
    }
    if (!covered
        || TwoStage.Variant.named(options.solver()).isEmpty()
        || Guarantees.rho1(instance, options.epsilon(), 1).isEmpty()) {
      return null;
    }
    return new Guarantee(
        "rho1",
        Guarantees.rho1(instance, options.epsilon(), smallestCover.getAsInt()).orElseThrow());
  }
}
