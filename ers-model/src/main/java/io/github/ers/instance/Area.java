package io.github.ers.instance;

import io.github.ers.InvalidInputException;
import java.util.ArrayList;
import java.util.List;

/** The region to watch: polygons that do not overlap, holes allowed. */
public record Area(List<Polygon> polygons) {
  /** An outer ring, then one ring for each hole. Each ring ends on its first corner. */
  public record Polygon(List<List<Point>> rings) {
    /** Closes any ring that is given open. */
    public Polygon {
      if (rings.isEmpty()) {
        throw new InvalidInputException("a polygon of the area has no ring; give its corners");
      }
      rings = rings.stream().map(Polygon::closed).toList();
    }

    /** A record's equality would tell 0 from -0. */
    private static boolean isSame(Point a, Point b) {
      return a.x() == b.x() && a.y() == b.y();
    }

    private static List<Point> closed(List<Point> ring) {
      List<Point> corners = new ArrayList<>(ring);
      if (!ring.isEmpty() && !isSame(ring.get(0), ring.get(ring.size() - 1))) {
        corners.add(ring.get(0));
      }
      if (corners.size() < 4) {
        throw new InvalidInputException(
            "a ring of the area has only the corners " + ring + "; give at least three");
      }
      return List.copyOf(corners);
    }
  }

  public Area {
    polygons = List.copyOf(polygons);
    if (polygons.isEmpty()) {
      throw new InvalidInputException("the area has no polygon; give one, or leave the area out");
    }
    long corners =
        polygons.stream().flatMap(p -> p.rings().stream()).mapToLong(r -> r.size() - 1L).sum();
    Limits.check("polygon corners", corners, Limits.CORNERS);
    Shapes.requireValid(polygons);
  }

  /** Returns the rectangle from the origin to (width, height). */
  public static Area rectangle(double width, double height) {
    Require.positive("the area's width", width);
    Require.positive("the area's height", height);
    return polygon(
        List.of(
            new Point(0, 0), new Point(width, 0), new Point(width, height), new Point(0, height)));
  }

  /** Returns one polygon without holes. */
  public static Area polygon(List<Point> corners) {
    return new Area(List.of(new Polygon(List.of(corners))));
  }
}
