package io.github.ers.gk;

import io.github.ers.extension.Extension;
import io.github.ers.extension.Registry;

/** Offers the approximate solvers and the greedy pricer by name. */
public final class GkExtension implements Extension {
  @Override
  public void register(Registry registry) {
    registry.solver(
        "paper", "the paper's two stages as printed, on all witness points", PaperSolver.class);
    registry.solver(
        "gk",
        "the paper's two stages on reduced points, without redundant sensors",
        GkSolver.class);
    registry.solver(
        "gk-joint", "Garg-Koenemann on charging and scheduling together", JointSolver.class);
    registry.solver(
        "baseline",
        "level the batteries, then schedule (our reading of the paper's baseline)",
        BaselineSolver.class);
    registry.pricer("greedy", "heuristic: greedy set cover", GreedyPricer.class);
  }
}
