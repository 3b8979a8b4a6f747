package io.github.ers.coverage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.ers.instance.Area;
import io.github.ers.instance.Instance;
import io.github.ers.instance.Point;
import io.github.ers.instance.Sensor;
import io.github.ers.instance.UnwatchedException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WitnessesTest {
  private static Instance.Builder square() {
    return Instance.builder().area(Area.rectangle(10, 10));
  }

  /** One disc at each corner of the square: they meet in its middle when the range is √50. */
  private static Instance corners(double range) {
    Instance.Builder builder = square();
    for (int k = 0; k < 4; k++) {
      builder.sensor(Sensor.at("s" + k, k % 2 == 0 ? 0 : 10, k < 2 ? 0 : 10, range, 1));
    }
    return builder.build();
  }

  @Test
  void aPointAtExactlyTheRangeIsSeen() {
    Coverage coverage = Witnesses.reduced(corners(Math.sqrt(50)), 1);
    assertThat(MinimalCovers.of(coverage, 10).orElseThrow()).containsExactly(Cover.of(0, 1, 2, 3));
  }

  @Test
  void findsAHoleAMillionthOfTheFieldWide() {
    assertThatThrownBy(() -> Witnesses.reduced(corners(Math.sqrt(50) - 5e-6), 1))
        .isInstanceOfSatisfying(
            UnwatchedException.class,
            hole ->
                assertThat(((Point) hole.places().get(0)).distanceTo(new Point(5, 5)))
                    .isLessThan(1e-4));
  }

  @Test
  void findsAHoleOnTheBorderWhereNoCirclesCross() {
    Instance instance = square().sensor(Sensor.at("a", 5, 5, 7, 1)).build();
    assertThatThrownBy(() -> Witnesses.reduced(instance, 1)).isInstanceOf(UnwatchedException.class);
  }

  @Test
  void aCourtyardNeedsNoWatching() {
    List<Point> outside = Area.rectangle(10, 10).polygons().get(0).rings().get(0);
    List<Point> yard = List.of(new Point(3, 3), new Point(7, 3), new Point(7, 7), new Point(3, 7));
    Area area = new Area(List.of(new Area.Polygon(List.of(outside, yard))));
    assertThatThrownBy(() -> Witnesses.reduced(corners(6.5), 1))
        .isInstanceOf(UnwatchedException.class);
    assertThat(
            Witnesses.reduced(corners(6.5).toBuilder().area(area).build(), 1)
                .isCover(Cover.of(0, 1, 2, 3)))
        .isTrue();
  }

  @Test
  void twinsAndNestedDiscsStandInForEachOther() {
    Instance instance =
        square()
            .sensor(Sensor.at("a", 5, 5, 8, 1))
            .sensor(Sensor.at("twin", 5, 5, 8, 1))
            .sensor(Sensor.at("inside", 5, 5, 2, 1))
            .sensor(Sensor.at("around", 4, 5, 20, 1))
            .build();
    assertThat(MinimalCovers.of(Witnesses.reduced(instance, 1), 10).orElseThrow())
        .containsExactlyInAnyOrder(Cover.of(0), Cover.of(1), Cover.of(3));
  }

  @Test
  void withHolesIgnoredEveryDiscThatSeesSomethingAloneIsNeeded() {
    Instance instance =
        square()
            .ignoreHoles(true)
            .sensor(Sensor.at("alone", 2, 2, 1, 1))
            .sensor(Sensor.at("left", 6, 6, 2, 1))
            .sensor(Sensor.at("right", 7, 6, 2, 1))
            .sensor(Sensor.at("within", 6.5, 6, 1, 1))
            .sensor(Sensor.at("away", 30, 30, 1, 1))
            .build();
    assertThat(MinimalCovers.of(Witnesses.reduced(instance, 1), 10).orElseThrow())
        .containsExactly(Cover.of(0, 1, 2));
  }

  /**
   * Discs cover a rectangle exactly when they reach the corners of their Voronoi cells, which a
   * fine grid nears.
   */
  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void agreesWithAFineGridWhereverTheGridCanTell(int redundancy) {
    Random random = new Random(redundancy);
    double range = 6;
    double step = 0.1;
    int covers = 0;
    int others = 0;
    for (int field = 0; field < 10; field++) {
      Instance.Builder builder = square().redundancy(redundancy);
      for (int i = 0; i < 40; i++) {
        builder.sensor(
            Sensor.at("s" + i, random.nextDouble(-1, 11), random.nextDouble(-1, 11), range, 1));
      }
      Instance instance = builder.build();
      Coverage reduced = Witnesses.reduced(instance, 2);
      Coverage all = Witnesses.all(instance);
      for (int draw = 0; draw < 12; draw++) {
        Cover awake = Cover.of(random.ints(0, 40).distinct().limit(7L * redundancy).toArray());
        double farthest = farthestGridPoint(instance, awake, step);
        assertThat(reduced.isCover(awake)).isEqualTo(all.isCover(awake));
        if (farthest > range || farthest < range - step) {
          assertThat(reduced.isCover(awake)).isEqualTo(farthest < range);
          covers += farthest < range ? 1 : 0;
          others += farthest < range ? 0 : 1;
        }
      }
    }
    assertThat(Math.min(covers, others)).as("both kinds were met").isGreaterThan(10);
  }

  private static double farthestGridPoint(Instance instance, Cover awake, double step) {
    double farthest = 0;
    double[] distances = new double[awake.size()];
    for (int x = 0; x * step <= 10; x++) {
      for (int y = 0; y * step <= 10; y++) {
        Point point = new Point(x * step, y * step);
        Arrays.setAll(
            distances,
            k -> instance.sensors().get(awake.sensors()[k]).position().distanceTo(point));
        Arrays.sort(distances);
        farthest = Math.max(farthest, distances[instance.redundancy() - 1]);
      }
    }
    return farthest;
  }
}
