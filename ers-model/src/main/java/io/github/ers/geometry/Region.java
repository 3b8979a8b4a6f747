package io.github.ers.geometry;

import io.github.ers.instance.Area;
import io.github.ers.instance.Point;
import io.github.ers.instance.Shapes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.index.strtree.STRtree;

/** An area indexed for questions about points and edges. Thread-safe. */
public final class Region {
  private final Geometry geometry;
  private final IndexedPointInAreaLocator locator;
  private final STRtree edges = new STRtree();
  private final List<Point> corners = new ArrayList<>();

  public Region(Area area) {
    geometry = Shapes.toGeometry(area.polygons());
    locator = new IndexedPointInAreaLocator(geometry);
    for (Area.Polygon polygon : area.polygons()) {
      polygon.rings().forEach(this::addRing);
    }
    edges.build();
  }

  private void addRing(List<Point> ring) {
    for (int i = 1; i < ring.size(); i++) {
      Point from = ring.get(i - 1);
      Point to = ring.get(i);
      if (from.distanceTo(to) > 0) {
        corners.add(from);
        edges.insert(
            new Envelope(from.x(), to.x(), from.y(), to.y()),
            new LineSegment(from.x(), from.y(), to.x(), to.y()));
      }
    }
  }

  /** Tells whether a point lies in the area or on its border. */
  public boolean contains(double x, double y) {
    return locator.locate(new Coordinate(x, y)) != Location.EXTERIOR;
  }

  /** Tells whether a point lies in the area or within some slack of it. */
  public boolean reaches(Point point, double slack) {
    return contains(point.x(), point.y())
        || distanceToBorder(point.x(), point.y(), 2 * slack) <= slack;
  }

  /** Returns one point well inside each polygon. */
  public List<Point> interiorPoints() {
    return IntStream.range(0, geometry.getNumGeometries())
        .mapToObj(i -> geometry.getGeometryN(i).getInteriorPoint())
        .map(p -> new Point(p.getX(), p.getY()))
        .toList();
  }

  public List<Point> corners() {
    return Collections.unmodifiableList(corners);
  }

  /** Returns the distance to the border, or the limit if that is less. */
  double distanceToBorder(double x, double y, double limit) {
    double[] nearest = {limit};
    Coordinate point = new Coordinate(x, y);
    edgesNear(
        new Envelope(x - limit, x + limit, y - limit, y + limit),
        edge -> nearest[0] = Math.min(nearest[0], edge.distance(point)));
    return nearest[0];
  }

  void edgesNear(Envelope box, Consumer<LineSegment> visitor) {
    edges.query(box, edge -> visitor.accept((LineSegment) edge));
  }
}
