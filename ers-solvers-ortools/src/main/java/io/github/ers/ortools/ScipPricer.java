package io.github.ers.ortools;

import io.github.ers.pricing.MipPricer;

/** Finds the lightest cover with SCIP. */
public final class ScipPricer extends MipPricer {
  public ScipPricer() {
    super(new ScipBackend());
  }
}
