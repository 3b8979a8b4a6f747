package io.github.ers.workbench.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.ers.instance.Area;
import io.github.ers.instance.Instance;
import io.github.ers.instance.Point;
import io.github.ers.instance.Sensor;
import io.github.ers.instance.Target;
import io.github.ers.plan.Plan;
import io.github.ers.plan.Step;
import io.github.ers.solver.SolveOptions;
import io.github.ers.workbench.Workbench;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RangeMarginTest {
  private static final double RANGE = 12;
  private static final double MARGIN = 0.3;
  private static final Workbench WORKBENCH = Workbench.create();
  private static final SolveOptions EXACT =
      SolveOptions.defaults().toBuilder().solver("exact").threads(1).build();

  /** Returns a shaken three by three lattice on a square of side 10. */
  private static List<Sensor> sensors(Random random) {
    return IntStream.range(0, 9)
        .mapToObj(
            i ->
                Sensor.at(
                    "s" + i,
                    5 * (i % 3) + random.nextDouble(-1, 1),
                    5 * Math.floorDiv(i, 3) + random.nextDouble(-1, 1),
                    RANGE,
                    random.nextDouble(1, 2)))
        .toList();
  }

  private static String[] withinShrunkRange(List<Sensor> sensors, Point point) {
    return sensors.stream()
        .filter(sensor -> sensor.position().distanceTo(point) <= RANGE * (1 - MARGIN))
        .map(Sensor::id)
        .toArray(String[]::new);
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4})
  void reachesTheOptimumOfTheSensorsThatStillSeeEachTarget(long seed) {
    List<Sensor> sensors = sensors(new Random(seed));
    Instance.Builder placed = Instance.builder().sensors(sensors).budget(3);
    Instance.Builder listed = Instance.builder().sensors(sensors).budget(3);
    for (Point corner :
        List.of(new Point(0, 0), new Point(10, 0), new Point(10, 10), new Point(0, 10))) {
      placed.target(Target.at(corner.toString(), corner.x(), corner.y()));
      listed.target(Target.seenBy(corner.toString(), withinShrunkRange(sensors, corner)));
    }
    Plan bold = WORKBENCH.solve(placed.build(), EXACT);
    Instance cautious = placed.rangeMargin(MARGIN).build();

    assertThat(WORKBENCH.solve(cautious, EXACT).lifetime())
        .isCloseTo(BruteForce.optimum(listed.build()), within(1e-4));
    assertThat(WORKBENCH.verify(cautious, bold)).isNotEmpty();
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2})
  void watchesTheAreaWithShrunkRangesInEveryStep(long seed) {
    Random random = new Random(seed);
    List<Sensor> sensors = sensors(random);
    Instance site =
        Instance.builder()
            .sensors(sensors)
            .area(Area.rectangle(10, 10))
            .rangeMargin(MARGIN)
            .build();
    List<Step> schedule = WORKBENCH.solve(site, EXACT).schedule();

    assertThat(schedule).isNotEmpty();
    for (int i = 0; i < 1000; i++) {
      String[] seeing =
          withinShrunkRange(sensors, new Point(random.nextDouble(10), random.nextDouble(10)));
      schedule.forEach(step -> assertThat(step.active()).containsAnyOf(seeing));
    }
  }
}
