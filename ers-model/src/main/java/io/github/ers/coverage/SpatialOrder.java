package io.github.ers.coverage;

import io.github.ers.instance.Point;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;

/**
 * Orders points so that each run of 64 lies close together, by splitting them in two again and
 * again. A sensor's points then fill a few words of a bit set and a few lines of the cache.
 */
final class SpatialOrder {
  private SpatialOrder() {}

  /** Returns the indexes of the positions in their new order. */
  static List<Integer> of(List<Point> positions) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, positions.size()).boxed().toList());
    split(order, positions);
    return order;
  }

  private static void split(List<Integer> part, List<Point> positions) {
    if (part.size() <= Long.SIZE) {
      return;
    }
    Envelope box = new Envelope();
    part.forEach(i -> box.expandToInclude(positions.get(i).x(), positions.get(i).y()));
    boolean wide = box.getWidth() >= box.getHeight();
    part.sort(Comparator.comparingDouble(i -> wide ? positions.get(i).x() : positions.get(i).y()));
    int middle = (part.size() + Long.SIZE - 1) / Long.SIZE / 2 * Long.SIZE;
    split(part.subList(0, middle), positions);
    split(part.subList(middle, part.size()), positions);
  }
}
