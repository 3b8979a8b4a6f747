package io.github.ers.solver;

import io.github.ers.Internal;
import java.util.function.BiConsumer;

/** Lets a method for durations of any length serve a problem with whole slots. */
@Internal
public interface SlotRounder {
  /** Runs the method, and where the problem has slots turns its result into whole ones. */
  void solve(Problem problem, Run run, BiConsumer<Problem, Run> fractional);
}
