package io.github.ers.gk;

import io.github.ers.extension.Backends;
import jakarta.inject.Inject;

/** The paper's two stages as printed. */
public final class PaperSolver extends TwoStageSolver {
  @Inject
  public PaperSolver(Backends backends) {
    super(TwoStage.Variant.PAPER, backends);
  }
}
