package io.github.ers.bench.stress;

import io.github.ers.instance.Require;
import java.util.List;
import java.util.stream.Stream;

/**
 * How a real deployment departs from the instance.
 *
 * @param doi the degree of irregularity: the most that a range changes from one degree of direction
 *     to the next, as a share of the nominal range
 * @param positionError the standard deviation of a sensor's true position along each axis
 * @param failureRate the chance that a sensor is dead for the whole plan
 */
public record Disturbance(double doi, double positionError, double failureRate) {
  /** Perfect discs, in the right places, that never fail. */
  public static final Disturbance NONE = new Disturbance(0, 0, 0);

  public Disturbance {
    Require.that(doi >= 0 && doi <= 1, "--doi", doi, "a share from 0 to 1, such as 0.01");
    Require.nonNegative("--position-error", positionError);
    Require.that(
        failureRate >= 0 && failureRate <= 1,
        "--failure-rate",
        failureRate,
        "a share from 0 to 1, such as 0.05");
  }

  /** Returns irregular ranges and nothing else. */
  public static Disturbance ofDoi(double doi) {
    return new Disturbance(doi, 0, 0);
  }

  /** Returns each cause that is present, on its own. */
  public List<Disturbance> causes() {
    return Stream.of(
            ofDoi(doi), new Disturbance(0, positionError, 0), new Disturbance(0, 0, failureRate))
        .filter(cause -> cause.doi > 0 || cause.positionError > 0 || cause.failureRate > 0)
        .toList();
  }
}
