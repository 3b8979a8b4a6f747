package io.github.ers.workbench.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.ers.instance.Charger;
import io.github.ers.instance.Instance;
import io.github.ers.instance.Sensor;
import io.github.ers.instance.Target;
import io.github.ers.plan.Plan;
import io.github.ers.plan.Status;
import io.github.ers.plan.Tour;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ToursTest {
  /** Two empty sensors on either side of the depot, each of which can watch the gate alone. */
  private static Instance.Builder gate(double east, double west, double capacity) {
    return Instance.builder()
        .sensor(Sensor.at("east", east, 0, 0, 0).withCapacity(capacity))
        .sensor(Sensor.at("west", -west, 0, 0, 0).withCapacity(capacity))
        .target(Target.seenBy("gate", "east", "west"));
  }

  private static List<Tour> tours(Plan plan) {
    return plan.rounds().get(0).tours();
  }

  @ParameterizedTest
  @CsvSource({"1, 7, 2", "3, 6, 1"})
  void makesAStopOnlyIfItIsWorthTheTrip(double west, double lifetime, int stops) {
    // East alone fills to 6. Both get 11 less the trip: 7 if west is 1 away, 3 if it is 3 away.
    Plan plan =
        Sites.solve(gate(1, west, 6).charger(new Charger(11, 1, 1, Sites.DEPOT, 1)).build());

    assertThat(plan.lifetime()).isCloseTo(lifetime, within(1e-6));
    assertThat(tours(plan)).singleElement().matches(tour -> tour.stops().size() == stops);
  }

  @Test
  void eachChargerPaysForItsOwnTripAndLosses() {
    Plan plan = Sites.solve(gate(1, 4, 9).charger(new Charger(10, 0.5, 2, Sites.DEPOT, 1)).build());

    assertThat(plan.charge().get("east")).isCloseTo((10 - 2) * 0.5, within(1e-6));
    assertThat(plan.charge().get("west")).isCloseTo((10 - 8) * 0.5, within(1e-6));
    assertThat(tours(plan)).extracting(Tour::length).containsExactlyInAnyOrder(2.0, 8.0);
  }

  @Test
  void staysHomeWhenNoSensorIsInReachAndClaimsNoOptimum() {
    Plan plan = Sites.solve(gate(6, 7, 9).charger(new Charger(10, 1, 2, Sites.DEPOT, 1)).build());

    assertThat(plan.lifetime()).isZero();
    assertThat(tours(plan)).isEmpty();
    assertThat(plan.status()).isEqualTo(Status.FEASIBLE);
  }

  @ParameterizedTest
  @CsvSource({"7, 1, 1, 0", "5, 2, 1, 0", "4, 1, 2, 0", "5, 1, 1, 0.5"})
  void comesCloseToTheBestOfAllTours(int sensors, int chargers, int rounds, double slot) {
    DoubleSummaryStatistics shares = new DoubleSummaryStatistics();
    for (int seed = 0; seed < 8; seed++) {
      Instance site =
          Sites.random(seed, sensors, 4, 4)
              .charger(new Charger(10.0 / chargers, 0.8, chargers, Sites.DEPOT, 0.02 / chargers))
              .rounds(rounds)
              .slot(slot)
              .build();
      double optimum = BruteForce.optimum(site);

      Plan plan = Sites.solve(site);

      assertThat(optimum).isBetween(plan.lifetime() - 1e-6, plan.upperBound() + 1e-6);
      shares.accept(plan.lifetime() / optimum);
    }
    assertThat(shares.getMin()).isGreaterThan(0.9);
    assertThat(shares.getAverage()).isGreaterThan(0.99);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5})
  void beatsReservingAFullToursEnergyFirst(int seed) {
    Instance.Builder site = Sites.random(seed, 8, 5, 6);
    double fullTour =
        Sites.shortestTour(site.build().sensors().stream().map(Sensor::position).toList());
    double reserved = BruteForce.optimum(site.budget(10 - 0.02 * fullTour).build());

    Plan joint = Sites.solve(site.charger(new Charger(10, 1, 1, Sites.DEPOT, 0.02)).build());

    assertThat(joint.lifetime()).isGreaterThan(1.01 * reserved);
  }
}
