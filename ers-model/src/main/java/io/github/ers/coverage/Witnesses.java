package io.github.ers.coverage;

import io.github.ers.Internal;
import io.github.ers.geometry.CircleWalk;
import io.github.ers.geometry.Discs;
import io.github.ers.geometry.Region;
import io.github.ers.instance.Area;
import io.github.ers.instance.Instance;
import io.github.ers.instance.Place;
import io.github.ers.instance.Point;
import io.github.ers.instance.Target;
import io.github.ers.instance.UnwatchedException;
import io.github.ers.run.Parallel;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Turns an area and targets into finitely many points. Sensors watch the area exactly when they see
 * a point in each face that the circles cut it into.
 */
@Internal
public final class Witnesses {
  /** How many unwatched places an error lists: enough to draw the holes. */
  private static final int MOST_HOLES = 2000;

  /** A face as the finder keeps it, with its share of the lists and maps that hold it. */
  private static final int BYTES_PER_FACE = 400;

  /**
   * So many points are located at a time, since most are dropped again and all would fill the
   * memory.
   */
  private static final int BATCH = 8192;

  private record Candidate(int depth, Supplier<Place> place, Function<Place, int[]> sensors) {}

  private final Instance instance;
  private final boolean reduce;
  private final Discs discs;
  private final List<Candidate> candidates = new ArrayList<>();
  private final List<Place> unwatched = new ArrayList<>();

  private Witnesses(Instance instance, boolean reduce) {
    this.instance = instance;
    this.reduce = reduce;
    this.discs = new Discs(instance);
  }

  /**
   * Returns the points that no other point implies. The result does not depend on the threads.
   *
   * @throws UnwatchedException if the sensors cannot watch everything
   */
  public static Coverage reduced(Instance instance, int threads) {
    return new Witnesses(instance, true).coverage(threads);
  }

  /**
   * Returns one point for every target, every corner, and every crossing of a circle with another
   * or with the border: the paper's IP, completed along the border.
   *
   * @throws UnwatchedException if the sensors cannot watch everything
   */
  public static Coverage all(Instance instance) {
    return new Witnesses(instance, false).coverage(1);
  }

  private Coverage coverage(int threads) {
    Map<String, Integer> index = instance.sensorIndex();
    for (Target target : instance.targets()) {
      add(new Place.OfTarget(target.id()), () -> discs.seeing(target, index));
    }
    Area area = instance.area();
    if (area != null) {
      addArea(new Region(area), threads);
    }
    if (!unwatched.isEmpty()) {
      throw new UnwatchedException(unwatched, instance.redundancy());
    }
    candidates.sort(Comparator.comparingInt(Candidate::depth));
    PointSieve sieve =
        new PointSieve(instance.sensors().size(), instance.redundancy(), reduce, candidates.size());
    for (int from = 0; from < candidates.size(); from += BATCH) {
      sift(candidates.subList(from, Math.min(candidates.size(), from + BATCH)), sieve, threads);
    }
    return sieve.coverage(this::roughPosition);
  }

  private static void sift(List<Candidate> batch, PointSieve sieve, int threads) {
    Place[] places = new Place[batch.size()];
    int[][] sensors = new int[batch.size()][];
    Parallel.run(
        threads,
        thread -> {
          for (int k = thread; k < places.length; k += threads) {
            places[k] = batch.get(k).place().get();
            sensors[k] = batch.get(k).sensors().apply(places[k]);
          }
        });
    for (int k = 0; k < places.length; k++) {
      sieve.add(places[k], sensors[k]);
    }
  }

  private Point roughPosition(Place place, int[] sensors) {
    Point near =
        place instanceof Point point ? point : instance.sensors().get(sensors[0]).position();
    return near == null ? new Point(0, 0) : near;
  }

  private void add(Place place, Supplier<int[]> sensors) {
    int depth = sensors.get().length;
    if (depth >= instance.redundancy() || instance.ignoreHoles()) {
      candidates.add(new Candidate(depth, () -> place, unused -> sensors.get()));
    } else if (unwatched.size() < MOST_HOLES) {
      unwatched.add(place);
    }
  }

  private void addArea(Region region, int threads) {
    List<FaceFinder> finders = findFaces(region, threads);
    finders.stream()
        .flatMap(finder -> finder.holes.stream())
        .sorted(Comparator.comparingDouble(arc -> -arc.length(discs)))
        .limit(MOST_HOLES)
        .forEach(arc -> unwatched.add(arc.pointBeside(false, discs, region)));
    Collection<FaceFinder.Face> faces =
        finders.stream().flatMap(finder -> finder.faces.stream()).toList();
    for (FaceFinder.Face face : reduce ? distinct(faces) : faces) {
      candidates.add(
          new Candidate(
              face.depth(),
              () -> face.arc().pointBeside(face.inner(), discs, region),
              place -> discs.seeing((Point) place)));
    }
    // A polygon that no circle crosses is one face, which no arc bounds.
    for (Point point : reduce ? region.interiorPoints() : region.corners()) {
      add(point, () -> discs.seeing(point));
    }
  }

  /** Keeps one face for each set of sensors. */
  private Collection<FaceFinder.Face> distinct(Collection<FaceFinder.Face> faces) {
    Map<Long, FaceFinder.Face> byHash = new LinkedHashMap<>();
    for (FaceFinder.Face face : faces) {
      byHash.merge(face.hash(), face, (a, b) -> a.or(b, discs));
    }
    return byHash.values();
  }

  private List<FaceFinder> findFaces(Region region, int threads) {
    List<FaceFinder> finders =
        Stream.generate(() -> new FaceFinder(discs, instance, !reduce)).limit(threads).toList();
    long mostFaces = Runtime.getRuntime().maxMemory() / BYTES_PER_FACE / threads;
    Parallel.run(
        threads,
        thread -> {
          CircleWalk walk = new CircleWalk(discs, region);
          FaceFinder finder = finders.get(thread);
          int end = discs.count() * (thread + 1) / threads;
          for (int disc = discs.count() * thread / threads; disc < end; disc++) {
            walk.walk(disc, finder);
            if (finder.faces.size() > mostFaces) {
              throw PointSieve.tooDense();
            }
          }
        });
    return finders;
  }
}
