package io.github.ers.exact.master;

/**
 * Finds what first blocks a move along an edge. Of those that block nearly at once it takes the one
 * with the largest rate, which keeps the inverse accurate (Harris's two passes).
 */
final class RatioTest {
  /** A slower change than this share of the fastest is taken for rounding error. */
  private static final double SMALLEST_RATE = 1e-9;

  /** How far a limit may be overrun for a better pivot; far below the limits' perturbation. */
  private static final double OVERRUN = 1e-13;

  /** The cover that reaches 0, or -1. */
  int cover;

  /** The sensor or budget that reaches a limit, or -1. */
  int limit;

  double step;

  private double reach;
  private double largestRate;
  private double noise;

  /** Takes the rates of the durations and of the loads, both to be multiplied by the sign. */
  void run(Basis basis, double[] edge, double[] loadRates, double sign) {
    Loads loads = basis.loads;
    noise = 0;
    for (int j = 0; j < basis.size; j++) {
      noise = Math.abs(edge[j]) > noise ? Math.abs(edge[j]) : noise;
    }
    noise *= SMALLEST_RATE;
    cover = -1;
    limit = -1;
    largestRate = 0;
    reach = Double.POSITIVE_INFINITY;
    for (int pass = 0; pass < 2; pass++) {
      for (int j = 0; j < basis.size; j++) {
        if (blocks(pass, basis.durations[j], -sign * edge[j])) {
          cover = j;
        }
      }
      for (int i = 0; i <= loads.budget; i++) {
        double rate = sign * loadRates[i];
        double room = rate > 0 ? loads.upper[i] - loads.load[i] : loads.load[i] - loads.lower[i];
        if (basis.constraintOf[i] < 0 && blocks(pass, room, Math.abs(rate))) {
          cover = -1;
          limit = i;
        }
      }
    }
  }

  private boolean blocks(int pass, double room, double rate) {
    if (rate <= noise || room > reach * rate) {
      return false;
    }
    if (pass == 0) {
      reach = Math.min(reach, (Math.max(0, room) + OVERRUN) / rate);
      return false;
    }
    if (rate <= largestRate) {
      return false;
    }
    largestRate = rate;
    step = Math.max(0, room) / rate;
    return true;
  }
}
