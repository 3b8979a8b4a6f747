package io.github.ers.workbench;

import io.github.ers.instance.Instance;
import io.github.ers.instance.Sensor;
import io.github.ers.instance.Target;

/**
 * An odd number n of sensors with energy 1 in a ring, with a target between each two. A cover has
 * at least (n + 1) / 2 sensors, and turning one such cover around the ring spends all energy
 * evenly.
 */
final class OddRing {
  private OddRing() {}

  static Instance of(int size, double budget) {
    Instance.Builder ring = Instance.builder().budget(budget);
    for (int i = 0; i < size; i++) {
      ring.sensor(Sensor.unplaced("s" + i, 1));
      ring.target(Target.seenBy("t" + i, "s" + i, "s" + (i + 1) % size));
    }
    return ring.build();
  }

  static double optimum(int size, double budget) {
    return (size + budget) / ((size + 1) / 2.0);
  }
}
