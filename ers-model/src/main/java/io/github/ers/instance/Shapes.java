package io.github.ers.instance;

import io.github.ers.Internal;
import io.github.ers.InvalidInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.valid.IsValidOp;
import org.locationtech.jts.operation.valid.TopologyValidationError;

/** Converts areas to and from JTS, whose types stay out of the API. */
@Internal
public final class Shapes {
  private static final GeometryFactory FACTORY = new GeometryFactory();

  private Shapes() {}

  public static MultiPolygon toGeometry(List<Area.Polygon> polygons) {
    return FACTORY.createMultiPolygon(
        polygons.stream().map(Shapes::polygon).toArray(Polygon[]::new));
  }

  /** Returns the polygons of a geometry as an area. */
  public static Area toArea(Geometry geometry) {
    List<Area.Polygon> polygons = new ArrayList<>();
    for (Object part : PolygonExtracter.getPolygons(geometry)) {
      Polygon polygon = (Polygon) part;
      List<List<Point>> rings = new ArrayList<>();
      rings.add(corners(polygon.getExteriorRing()));
      for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
        rings.add(corners(polygon.getInteriorRingN(i)));
      }
      polygons.add(new Area.Polygon(rings));
    }
    return new Area(polygons);
  }

  static void requireValid(List<Area.Polygon> polygons) {
    TopologyValidationError error = new IsValidOp(toGeometry(polygons)).getValidationError();
    if (error != null) {
      Coordinate at = error.getCoordinate();
      throw new InvalidInputException(
          "the area is not a valid polygon: "
              + error.getMessage().toLowerCase(Locale.ROOT)
              + " at "
              + new Point(at.x, at.y)
              + "; list the corners in order along the border, so that no edges cross and holes lie inside");
    }
  }

  private static Polygon polygon(Area.Polygon polygon) {
    LinearRing[] rings = polygon.rings().stream().map(Shapes::ring).toArray(LinearRing[]::new);
    return FACTORY.createPolygon(rings[0], Arrays.copyOfRange(rings, 1, rings.length));
  }

  private static LinearRing ring(List<Point> corners) {
    return FACTORY.createLinearRing(
        corners.stream().map(p -> new Coordinate(p.x(), p.y())).toArray(Coordinate[]::new));
  }

  private static List<Point> corners(LinearRing ring) {
    return Arrays.stream(ring.getCoordinates()).map(c -> new Point(c.x, c.y)).toList();
  }
}
