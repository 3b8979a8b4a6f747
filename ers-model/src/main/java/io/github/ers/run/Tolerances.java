package io.github.ers.run;

/** The slack that solvers and the verifier agree on. */
public final class Tolerances {
  /** Sums of up to a million doubles differ by less than this share, whatever their order. */
  public static final double ROUNDING = 1e-10;

  /** The share by which a plan's figures may be off; room for another program's LP solver. */
  public static final double VERIFY = 1e-7;

  /** A bound this close below a whole number of slots is taken as that number, to stay valid. */
  public static final double SLOT = 1e-6;

  private Tolerances() {}

  /** Tells whether a gap is within the wanted one, rounding error aside. */
  public static boolean isClosed(double gap, double wanted) {
    return gap <= Math.max(wanted, ROUNDING);
  }

  /** Returns a bound rounded down to whole slots; unchanged where the slot is 0. */
  public static double boundInSlots(double bound, double slot) {
    return slot > 0 ? Math.floor(bound / slot + SLOT) * slot : bound;
  }
}
