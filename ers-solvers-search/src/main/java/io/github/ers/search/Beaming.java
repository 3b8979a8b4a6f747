package io.github.ers.search;

import io.github.ers.coverage.Cover;
import io.github.ers.coverage.Coverage;
import io.github.ers.pricing.PricingRequest;
import io.github.ers.search.sweep.Directions;
import io.github.ers.search.sweep.Sweep;
import java.util.List;

/** Sweeps the whole field with a narrow beam, for covers lighter than the start. */
final class Beaming implements CoverSearch {
  private static final int WIDTH = 16;
  private static final double ABOVE = 1.0;

  private final Coverage coverage;
  private final Sweep sweep;

  Beaming(Coverage coverage, Directions directions, Dice dice) {
    this.coverage = coverage;
    sweep = new Sweep(coverage, directions, dice.below(Short.MAX_VALUE));
  }

  @Override
  public void search(PricingRequest request, Cover start, List<Cover> found) {
    double[] weights = request.weights();
    double ceiling = start.weight(weights);
    if (ceiling > 0) {
      sweep
          .beam(weights, start, ABOVE * ceiling, WIDTH * request.effort(), request.deadline())
          .forEach(cover -> found.add(coverage.withoutRedundant(cover, weights)));
    }
  }
}
