package com.example.shifts;

import io.github.ers.extension.Extension;
import io.github.ers.extension.Registry;

/** Found through META-INF/services whenever this jar is on the class path. */
public final class ShiftsExtension implements Extension {
  @Override
  public void register(Registry registry) {
    registry.solver("shifts", "equal shifts that rest the most tired sensors", ShiftSolver.class);
  }
}
