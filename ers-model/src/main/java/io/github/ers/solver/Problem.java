package io.github.ers.solver;

import io.github.ers.Internal;
import io.github.ers.coverage.Coverage;
import io.github.ers.coverage.Witnesses;
import io.github.ers.instance.Instance;

/** An instance made ready for solvers: its points to watch and its batteries, by index. */
public record Problem(Instance instance, Coverage coverage, Batteries batteries) {
  /**
   * Reduces an instance to the points that matter.
   *
   * @throws io.github.ers.instance.UnwatchedException if its sensors cannot watch everything
   */
  public static Problem of(Instance instance) {
    return new Problem(instance, Witnesses.reduced(instance, 1), Batteries.of(instance));
  }

  /** Returns the problem of an instance that differs only in energies, chargers, slot or rounds. */
  @Internal
  public Problem withEnergyOf(Instance changed) {
    return new Problem(changed, coverage, Batteries.of(changed));
  }

  /** Returns this problem with durations of any length. */
  @Internal
  public Problem fractional() {
    return new Problem(instance.toBuilder().slot(0).build(), coverage, batteries);
  }

  public int sensorCount() {
    return batteries.count();
  }
}
