package io.github.ers.plan;

/** The best lifetime and the best bound after some seconds of solving. */
public record Progress(double seconds, double lifetime, double upperBound) {
  public double gap() {
    return Plan.gapBetween(lifetime, upperBound);
  }
}
