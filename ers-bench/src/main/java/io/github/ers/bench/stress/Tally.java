package io.github.ers.bench.stress;

import io.github.ers.plan.Step;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** For each of some places, the steps in which an awake sensor sees it. */
final class Tally {
  private final List<Step> steps;
  private final BitSet[] watched;

  Tally(int places, List<Step> steps) {
    this.steps = steps;
    watched = new BitSet[places];
    Arrays.setAll(watched, unused -> new BitSet(steps.size()));
  }

  void see(int place, BitSet awakeSteps) {
    watched[place].or(awakeSteps);
  }

  /** Returns the share of the places that is watched, averaged over the lifetime. */
  double share() {
    long[] missed = new long[steps.size()];
    for (BitSet place : watched) {
      for (int s = place.nextClearBit(0); s < missed.length; s = place.nextClearBit(s + 1)) {
        missed[s]++;
      }
    }
    double lifetime = 0;
    double lost = 0;
    for (int s = 0; s < missed.length; s++) {
      lifetime += steps.get(s).duration();
      lost += steps.get(s).duration() * ((double) missed[s] / watched.length);
    }
    return 1 - lost / lifetime;
  }
}
