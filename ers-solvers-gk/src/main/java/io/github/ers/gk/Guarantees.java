package io.github.ers.gk;

import io.github.ers.instance.Instance;
import io.github.ers.instance.Sensor;
import java.util.OptionalDouble;

/** The paper's limits on T*&#47;T, the optimum over an approximate solver's lifetime. */
public final class Guarantees {
  private Guarantees() {}

  /** Returns ρ0 = (1+ε)(1 + 2 ln N), which holds for stage one and for {@code gk-joint}. */
  public static double rho0(double epsilon, int sensorCount) {
    return (1 + epsilon) * (1 + 2 * Math.log(sensorCount));
  }

  /**
   * Returns ρ1 = ρ0 · ΣE / (|C| · min E), which holds for {@code paper} and {@code gk}. It is
   * infinite where a battery is empty, and absent where the paper does not state it: with rates,
   * capacities, slots or a depot.
   *
   * @param smallestCover the size of a smallest cover, or a proven lower bound on it
   */
  public static OptionalDouble rho1(Instance instance, double epsilon, int smallestCover) {
    double least = instance.sensors().stream().mapToDouble(Sensor::energy).min().orElseThrow();
    return tighterRho1(instance, epsilon, smallestCover, least);
  }

  /**
   * Returns ρ0 · ΣE / (|C| · T0*), through which the paper's Eq. (10) passes on its way to ρ1.
   *
   * @param unchargedOptimum T0*, the optimum without a charger, or any lifetime reached without one
   */
  public static OptionalDouble tighterRho1(
      Instance instance, double epsilon, int smallestCover, double unchargedOptimum) {
    boolean stated =
        instance.slot() == 0
            && instance.charger().depot() == null
            && instance.sensors().stream()
                .allMatch(s -> s.rate() == 1 && Double.isInfinite(s.capacity()));
    if (!stated) {
      return OptionalDouble.empty();
    }
    double share =
        unchargedOptimum > 0
            ? instance.totalEnergy() / (smallestCover * unchargedOptimum)
            : Double.POSITIVE_INFINITY;
    return OptionalDouble.of(rho0(epsilon, instance.sensors().size()) * share);
  }
}
