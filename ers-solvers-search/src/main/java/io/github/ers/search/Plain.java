package io.github.ers.search;

import java.util.Arrays;
import io.github.ers.solver.Batteries;
import io.github.ers.coverage.Cover;
import io.github.ers.coverage.Coverage;
import java.util.stream.IntStream;
import java.util.LinkedHashMap;
import java.util.Map;
import io.github.ers.solver.Problem;
import io.github.ers.solver.Schedule;
public final class Plain {
  public static long tried, withFreed, accepted, acceptedAdd;
  public static Schedule run(Problem problem, int k, int sweeps, double t0, double t1, long seed) {
    Coverage c = problem.coverage(); Batteries b = problem.batteries();
    int n = c.sensorCount();
    Dice dice = new Dice(seed);
    Slot[] slots = new Slot[k];
    double[] use = new double[n];
    for (int s = 0; s < k; s++) {
      double[] w = new double[n]; Arrays.setAll(w, i -> dice.share());
      slots[s] = new Slot(c, c.withoutRedundant(Cover.of(IntStream.range(0, n).toArray()), w), 1);
      for (int i : slots[s].cover().sensors()) use[i]++;
    }
    int[] tally = new int[n], freed = new int[2 * n];
    double[] own = new double[n];
    for (int sweep = 0; sweep < sweeps; sweep++) {
      double tau = b.stretch(use);
      Arrays.setAll(own, i -> b.energy(i) / tau);
      double temp = t0 * Math.pow(t1 / t0, sweep / (double) sweeps);
      for (Slot slot : slots) {
        for (int j = 0; j < n; j++) {
          tried++;
          if (slot.awake.contains(j)) {
            if (!slot.isNeeded(j)) { slot.drop(j); use[j]--; }
            continue;
          }
          int m = slot.freedBy(j, tally, freed);
          double delta = Math.max(0, Math.min(1, use[j] + 1 - own[j]));
          if (m > 0) withFreed++;
          else if (Boolean.getBoolean("noadd")) continue;
          double gain = 0;
          for (int q = 0; q < m; q++) gain += Math.max(0, Math.min(1, use[freed[q]] - own[freed[q]]));
          double allow = -temp * Math.log(dice.share());
          if (delta - gain > allow) continue;
          slot.wake(j);
          int d = 0;
          for (int q = 0; q < m; q++) if (!slot.isNeeded(freed[q])) { slot.drop(freed[q]); delta -= Math.max(0, Math.min(1, use[freed[q]] - own[freed[q]])); freed[d++] = freed[q]; }
          if (delta > allow) { for (int q = 0; q < d; q++) slot.wake(freed[q]); slot.drop(j); continue; }
          use[j]++; for (int q = 0; q < d; q++) use[freed[q]]--;
          accepted++; if (m == 0) acceptedAdd++;
        }
      }
    }
    Map<Cover, Double> d = new LinkedHashMap<>();
    for (Slot s : slots) d.merge(c.withoutRedundant(s.cover(), use), 1.0, Double::sum);
    return Schedule.of(d).stretched(b);
  }
}
