package io.github.ers.workbench.field;

import io.github.ers.route.Tours;
import io.github.ers.run.Tolerances;
import io.github.ers.solver.Schedule;

/**
 * One round by sensor index.
 *
 * @param schedule its covers, with the charges that precede them
 * @param tours who brings those charges; none where the instance has no depot
 */
public record RoundPlan(Schedule schedule, Tours tours) {
  double lifetime() {
    return schedule.lifetime();
  }

  /** Tells whether this lives longer than another by more than rounding error. */
  boolean beats(RoundPlan other) {
    return lifetime() > other.lifetime() * (1 + Tolerances.VERIFY);
  }
}
