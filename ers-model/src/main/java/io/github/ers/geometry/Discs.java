package io.github.ers.geometry;

import io.github.ers.instance.Instance;
import io.github.ers.instance.Point;
import io.github.ers.instance.Sensor;
import io.github.ers.instance.Target;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.hprtree.HPRtree;

/** An instance's sensing discs, with identical ones merged. Thread-safe. */
public final class Discs {
  /**
   * Radii grow by this share. That makes the discs closed, as users expect, and breaks the ties of
   * lattices and tangents, while staying far above rounding error.
   */
  public static final double GROWTH = 1e-9;

  private record Circle(double x, double y, double radius) {}

  final double[] x;
  final double[] y;
  final double[] radius;
  private final int[][] sensors;
  private final HPRtree index = new HPRtree();

  public Discs(Instance instance) {
    Map<Circle, List<Integer>> twins = new LinkedHashMap<>();
    for (int i = 0; i < instance.sensors().size(); i++) {
      Sensor sensor = instance.sensors().get(i);
      Point at = sensor.position();
      if (at != null && sensor.range() > 0) {
        // Adding 0 turns -0 into 0, so that the two count as one place.
        Circle circle =
            new Circle(at.x() + 0.0, at.y() + 0.0, instance.plannedRange(sensor) * (1 + GROWTH));
        twins.computeIfAbsent(circle, unused -> new ArrayList<>(1)).add(i);
      }
    }
    List<Circle> unordered = List.copyOf(twins.keySet());
    List<Circle> circles =
        Arrays.stream(
                SpatialOrder.of(
                    unordered.stream().map(circle -> new Point(circle.x(), circle.y())).toList()))
            .mapToObj(unordered::get)
            .toList();
    x = circles.stream().mapToDouble(Circle::x).toArray();
    y = circles.stream().mapToDouble(Circle::y).toArray();
    radius = circles.stream().mapToDouble(Circle::radius).toArray();
    sensors =
        circles.stream()
            .map(
                circle ->
                    Objects.requireNonNull(twins.get(circle)).stream().mapToInt(i -> i).toArray())
            .toArray(int[][]::new);
    for (int disc = 0; disc < count(); disc++) {
      index.insert(box(disc), disc);
    }
    index.build();
  }

  public int count() {
    return x.length;
  }

  /** Returns the sensors that share a disc. */
  public int[] sensors(int disc) {
    return sensors[disc];
  }

  /** Returns the sensors that see a point, in ascending order. */
  public int[] seeing(Point point) {
    IntStream.Builder seeing = IntStream.builder();
    near(
        new Envelope(point.x(), point.x(), point.y(), point.y()),
        disc -> {
          double dx = x[disc] - point.x();
          double dy = y[disc] - point.y();
          if (dx * dx + dy * dy <= radius[disc] * radius[disc]) {
            for (int sensor : sensors[disc]) {
              seeing.add(sensor);
            }
          }
        });
    return sorted(seeing.build().toArray());
  }

  /** A bit set sorts faster where a good share of all sensors is listed. */
  private int[] sorted(int[] some) {
    if (some.length * Long.SIZE < count()) {
      Arrays.sort(some);
      return some;
    }
    BitSet set = new BitSet(count());
    for (int sensor : some) {
      set.set(sensor);
    }
    for (int k = 0, sensor = -1; k < some.length; k++) {
      sensor = set.nextSetBit(sensor + 1);
      some[k] = sensor;
    }
    return some;
  }

  /** Returns the distinct sensors that see a target, in ascending order. */
  public int[] seeing(Target target, Map<String, Integer> sensorIndex) {
    if (target instanceof Target.Placed placed) {
      return seeing(placed.position());
    }
    return ((Target.Listed) target)
        .sensors().stream()
            .mapToInt(id -> Objects.requireNonNull(sensorIndex.get(id)))
            .sorted()
            .distinct()
            .toArray();
  }

  Envelope box(int disc) {
    double r = radius[disc];
    return new Envelope(x[disc] - r, x[disc] + r, y[disc] - r, y[disc] + r);
  }

  void near(Envelope box, IntConsumer visitor) {
    index.query(box, disc -> visitor.accept((Integer) disc));
  }
}
