package io.github.ers.workbench.solving;

import io.github.ers.Deadline;
import io.github.ers.coverage.Cover;
import io.github.ers.coverage.Coverage;
import io.github.ers.coverage.Witnesses;
import io.github.ers.instance.Area;
import io.github.ers.instance.Instance;
import io.github.ers.instance.Sensor;
import io.github.ers.instance.UnwatchedException;
import io.github.ers.lp.LinearProgram;
import io.github.ers.ortools.GlopBackend;
import io.github.ers.ortools.ScipBackend;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Seeded small instances, and their optima by programs over every cover that share no code with the
 * solvers.
 */
final class Fields {
  private Fields() {}

  /**
   * Eleven sensors that watch a square twice over; the seed varies budget, rates, capacities and
   * empty batteries.
   */
  static Instance small(int seed) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    while (true) {
      Instance.Builder builder =
          Instance.builder().area(Area.rectangle(10, 10)).budget(seed % 4 * 3);
      for (int i = 0; i < 11; i++) {
        double energy = seed % 5 == 4 && i < 3 ? 0 : random.nextDouble(0.2, 3);
        Sensor sensor =
            Sensor.at(
                    "s" + i,
                    random.nextDouble(10),
                    random.nextDouble(10),
                    random.nextDouble(5, 8),
                    energy)
                .withRate(seed % 3 == 0 ? random.nextDouble(0.5, 2) : 1);
        builder.sensor(seed % 2 == 0 ? sensor : sensor.withCapacity(3.5));
      }
      Instance instance = builder.build();
      if (!covers(instance.toBuilder().redundancy(2).build()).isEmpty()) {
        return instance;
      }
    }
  }

  /** A square field on which covers have about a dozen members for every 150 sensors. */
  static Instance square(int sensors, int seed) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    double side = Math.sqrt(sensors);
    Instance.Builder builder =
        Instance.builder().area(Area.rectangle(side, side)).budget(sensors).ignoreHoles(true);
    for (int i = 0; i < sensors; i++) {
      builder.sensor(
          Sensor.at(
              "s" + i,
              random.nextDouble(side),
              random.nextDouble(side),
              2.5,
              random.nextDouble(2)));
    }
    return builder.build();
  }

  /** Returns the minimal covers, by trying every set on the unreduced points. */
  static List<Cover> covers(Instance instance) {
    Coverage coverage;
    try {
      coverage = Witnesses.all(instance);
    } catch (UnwatchedException none) {
      return List.of();
    }
    int count = coverage.sensorCount();
    boolean[] covers = new boolean[1 << count];
    List<Cover> minimal = new ArrayList<>();
    for (int set = 1; set < covers.length; set++) {
      int members = set;
      Cover cover =
          Cover.of(IntStream.range(0, count).filter(i -> ((members >> i) & 1) == 1).toArray());
      covers[set] = coverage.isCover(cover);
      if (covers[set]
          && Arrays.stream(cover.sensors()).noneMatch(i -> covers[members ^ (1 << i)])) {
        minimal.add(cover);
      }
    }
    return minimal;
  }

  static double optimum(Instance instance) {
    return optimum(instance, covers(instance));
  }

  static double optimum(Instance instance, List<Cover> covers) {
    List<Sensor> sensors = instance.sensors();
    LinearProgram program = new LinearProgram();
    sensors.forEach(sensor -> program.addRow(Double.NEGATIVE_INFINITY, sensor.energy()));
    int budget = program.addRow(Double.NEGATIVE_INFINITY, instance.charger().budget());
    for (int i = 0; i < sensors.size(); i++) {
      program.addColumn(
          0,
          sensors.get(i).capacity() - sensors.get(i).energy(),
          new int[] {i, budget},
          new double[] {-1, 1});
    }
    double unit = instance.slot() > 0 ? instance.slot() : 1;
    for (Cover cover : covers) {
      program.addIntegerColumn(
          unit,
          Double.POSITIVE_INFINITY,
          cover.sensors(),
          Arrays.stream(cover.sensors()).mapToDouble(i -> unit * sensors.get(i).rate()).toArray());
    }
    return instance.slot() > 0
        ? new ScipBackend().solve(program, Deadline.NONE).bound()
        : new GlopBackend().solve(program, Deadline.NONE).objective();
  }
}
