package io.github.ers.backend;

import io.github.ers.pricing.MipPricer;

/** Finds the lightest cover by branch and bound on ojAlgo's simplex. */
public final class OjAlgoPricer extends MipPricer {
  public OjAlgoPricer() {
    super(new OjAlgoMipBackend());
  }
}
