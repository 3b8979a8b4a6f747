package io.github.ers.exact;

import io.github.ers.extension.Extension;
import io.github.ers.extension.Registry;

/** Registers the exact solver. */
public final class ExactExtension implements Extension {
  @Override
  public void register(Registry registry) {
    registry.solver("exact", "column generation until the optimum is proven", ExactSolver.class);
  }
}
