package io.github.ers.route;

import io.github.ers.instance.Charger;
import io.github.ers.instance.Instance;
import io.github.ers.instance.Point;
import io.github.ers.instance.Sensor;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/** The stops of each charger that leaves the depot in one round, in order. Immutable. */
public final class Tours {
  /** Stands for the depot where a sensor's index is expected. */
  public static final int DEPOT = -1;

  private final Charger charger;
  private final Point[] places;
  private final List<int[]> stops;

  private Tours(Charger charger, Point[] places, List<int[]> stops) {
    this.charger = charger;
    this.places = places;
    this.stops = stops.stream().filter(tour -> tour.length > 0).toList();
  }

  /** Returns no tours. Only an instance with a depot can be given any. */
  public static Tours none(Instance instance) {
    Point depot = instance.charger().depot();
    Point[] places =
        depot == null
            ? new Point[0]
            : Stream.concat(Stream.of(depot), instance.sensors().stream().map(Sensor::position))
                .toArray(Point[]::new);
    return new Tours(instance.charger(), places, List.of());
  }

  /** Returns other tours on the same site, leaving out empty ones. Arrays are shared. */
  public Tours with(List<int[]> otherStops) {
    return new Tours(charger, places, otherStops);
  }

  /** Returns these tours with a short cut past every other stop, which makes none longer. */
  public Tours keeping(IntPredicate sensor) {
    return with(stops.stream().map(tour -> Arrays.stream(tour).filter(sensor).toArray()).toList());
  }

  public Charger charger() {
    return charger;
  }

  /** Returns each tour's sensors. The arrays are shared: do not change them. */
  public List<int[]> stops() {
    return stops;
  }

  /** Returns a new set of the sensors that some tour visits. */
  public BitSet visited() {
    BitSet visited = new BitSet();
    stops.forEach(tour -> Arrays.stream(tour).forEach(visited::set));
    return visited;
  }

  /** Returns the position of a sensor or the {@link #DEPOT}. */
  public Point place(int stop) {
    return places[stop - DEPOT];
  }

  public double distance(int from, int to) {
    return place(from).distanceTo(place(to));
  }

  /** Returns how much longer a leg gets by passing through a sensor. */
  public double detour(int from, int sensor, int to) {
    return Math.max(0, distance(from, sensor) + distance(sensor, to) - distance(from, to));
  }

  /** Returns a tour's stop at a position, and the depot before its start and past its end. */
  public static int at(int[] tour, int position) {
    return position < 0 || position >= tour.length ? DEPOT : tour[position];
  }

  /** Returns the length of the closed tour through these stops. */
  public double length(int... tour) {
    double length = 0;
    for (int leg = 0; leg <= tour.length; leg++) {
      length += distance(at(tour, leg - 1), at(tour, leg));
    }
    return length;
  }

  public double totalLength() {
    return stops.stream().mapToDouble(this::length).sum();
  }

  /** Returns the energy that can reach the batteries on a tour; below 0 if it is too long. */
  public double deliverable(int... tour) {
    return (charger.budget() - charger.travelCost() * length(tour)) * charger.efficiency();
  }
}
