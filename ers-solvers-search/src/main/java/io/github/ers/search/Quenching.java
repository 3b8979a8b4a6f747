package io.github.ers.search;

import io.github.ers.coverage.Cover;
import io.github.ers.pricing.PricingRequest;
import java.util.List;

/**
 * Searches near a cover by a short anneal under fixed weights. It stays among covers throughout.
 */
final class Quenching implements CoverSearch {
  private static final int SWEEPS = 50;
  private static final double HOT = 0.1;
  private static final double COLD = 0.02;

  private final Footprints prints;
  private final Mover mover;

  private static final class Fixed implements Tariff {
    private final double[] weights;

    Fixed(double[] weights) {
      this.weights = weights;
    }

    @Override
    public double toWake(int sensor) {
      return weights[sensor];
    }

    @Override
    public double fromDropping(int sensor) {
      return weights[sensor];
    }

    @Override
    public void changed(int sensor, int direction) {}
  }

  Quenching(Footprints prints, long seed) {
    this.prints = prints;
    mover = new Mover(prints, seed);
  }

  @Override
  public void search(PricingRequest request, Cover start, List<Cover> found) {
    double[] weights = request.weights();
    Tariff tariff = new Fixed(weights);
    Slot slot = new Slot(prints, start);
    double typical = start.weight(weights) / start.size();
    int sweeps = SWEEPS * request.effort();
    for (int sweep = 0; sweep < sweeps; sweep++) {
      mover.sweep(slot, tariff, typical * HOT * Math.pow(COLD / HOT, sweep / (double) sweeps));
    }
    for (int sweep = 0; sweep < 4; sweep++) {
      mover.sweep(slot, tariff, 0);
    }
    found.add(prints.coverage.withoutRedundant(slot.cover(), weights));
  }
}
