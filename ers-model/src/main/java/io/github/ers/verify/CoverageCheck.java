package io.github.ers.verify;

import io.github.ers.geometry.Arc;
import io.github.ers.geometry.CircleWalk;
import io.github.ers.geometry.Discs;
import io.github.ers.geometry.Region;
import io.github.ers.instance.Area;
import io.github.ers.instance.Instance;
import io.github.ers.instance.Place;
import io.github.ers.instance.Target;
import io.github.ers.plan.Step;
import io.github.ers.run.Parallel;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Checks every target and every face of the area in every step. While it walks a circle it keeps,
 * for each step, the number of awake sensors that see the face beside it.
 */
final class CoverageCheck implements CircleWalk.Visitor {
  private final Instance instance;
  private final Discs discs;
  private final int[][] stepsBySensor;
  private final int[] watchers;
  private int depth;
  private int stepsInNeed;

  /** For each faulty step, the first place found unwatched. */
  private final Map<Integer, Place> unwatched = new TreeMap<>();

  private final @Nullable Region region;

  private CoverageCheck(
      Instance instance, Discs discs, @Nullable Region region, int[][] stepsBySensor, int steps) {
    this.instance = instance;
    this.discs = discs;
    this.region = region;
    this.stepsBySensor = stepsBySensor;
    watchers = new int[steps];
    stepsInNeed = steps;
  }

  static void check(Instance instance, List<Step> steps, Discs discs, int threads, Faults faults) {
    Map<String, Integer> index = instance.sensorIndex();
    int[][] stepsBySensor = stepsBySensor(steps, index);
    Area area = instance.area();
    Region region = area == null ? null : new Region(area);
    List<CoverageCheck> checks =
        Stream.generate(
                () -> new CoverageCheck(instance, discs, region, stepsBySensor, steps.size()))
            .limit(threads)
            .toList();
    for (Target target : instance.targets()) {
      checks.get(0).checkPlace(new Place.OfTarget(target.id()), discs.seeing(target, index));
    }
    if (region != null) {
      region
          .interiorPoints()
          .forEach(point -> checks.get(0).checkPlace(point, discs.seeing(point)));
      Parallel.run(
          threads,
          thread -> {
            CircleWalk walk = new CircleWalk(discs, region);
            for (int disc = thread; disc < discs.count(); disc += threads) {
              walk.walk(disc, checks.get(thread));
            }
          });
    }
    Map<Integer, Place> unwatched = new TreeMap<>();
    checks.forEach(check -> check.unwatched.forEach(unwatched::putIfAbsent));
    String problem =
        instance.redundancy() == 1 ? " leaves unwatched" : " has too few awake sensors watching";
    unwatched.forEach((step, place) -> faults.addAt("step " + (step + 1) + problem, place));
  }

  private static int[][] stepsBySensor(List<Step> steps, Map<String, Integer> index) {
    List<IntStream.Builder> lists =
        Stream.generate(IntStream::builder).limit(index.size()).toList();
    int[] lastStep = new int[index.size()];
    Arrays.fill(lastStep, -1);
    for (int step = 0; step < steps.size(); step++) {
      for (String id : steps.get(step).active()) {
        int sensor = Objects.requireNonNull(index.get(id));
        if (lastStep[sensor] != step) {
          lastStep[sensor] = step;
          lists.get(sensor).add(step);
        }
      }
    }
    return lists.stream().map(list -> list.build().toArray()).toArray(int[][]::new);
  }

  private void checkPlace(Place place, int[] sensors) {
    add(sensors);
    if (stepsInNeed > 0) {
      report(() -> place);
    }
    remove(sensors);
  }

  @Override
  public void enter(int disc) {
    add(discs.sensors(disc));
  }

  @Override
  public void leave(int disc) {
    remove(discs.sensors(disc));
  }

  @Override
  public void arc(
      int disc, double from, double to, CircleWalk.Beyond before, CircleWalk.Beyond after) {
    if (stepsInNeed == 0) {
      return;
    }
    Arc arc = new Arc(disc, from, to);
    report(() -> arc.pointBeside(false, discs, Objects.requireNonNull(region)));
    if (instance.ignoreHoles()) {
      enter(disc);
      report(() -> arc.pointBeside(true, discs, Objects.requireNonNull(region)));
      leave(disc);
    }
  }

  private void report(Supplier<Place> place) {
    int needed =
        instance.ignoreHoles() ? Math.min(depth, instance.redundancy()) : instance.redundancy();
    for (int step = 0; step < watchers.length; step++) {
      if (watchers[step] < needed) {
        unwatched.computeIfAbsent(step, unused -> place.get());
      }
    }
  }

  private void add(int[] sensors) {
    int enough = instance.redundancy();
    depth += sensors.length;
    for (int sensor : sensors) {
      for (int step : stepsBySensor[sensor]) {
        stepsInNeed -= ++watchers[step] == enough ? 1 : 0;
      }
    }
  }

  private void remove(int[] sensors) {
    int enough = instance.redundancy();
    depth -= sensors.length;
    for (int sensor : sensors) {
      for (int step : stepsBySensor[sensor]) {
        stepsInNeed += watchers[step]-- == enough ? 1 : 0;
      }
    }
  }
}
