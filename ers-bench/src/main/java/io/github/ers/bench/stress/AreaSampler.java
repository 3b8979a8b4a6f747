package io.github.ers.bench.stress;

import io.github.ers.instance.Area;
import io.github.ers.instance.Point;
import io.github.ers.instance.Shapes;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.triangulate.polygon.PolygonTriangulator;

/** Draws uniform points of an area through its triangles, so a thin area costs no more. */
final class AreaSampler {
  private final Coordinate[][] triangles;
  private final double[] areaUpTo;

  AreaSampler(Area area) {
    Geometry pieces = PolygonTriangulator.triangulate(Shapes.toGeometry(area.polygons()));
    triangles = new Coordinate[pieces.getNumGeometries()][];
    areaUpTo = new double[triangles.length];
    double total = 0;
    for (int i = 0; i < triangles.length; i++) {
      triangles[i] = pieces.getGeometryN(i).getCoordinates();
      total += pieces.getGeometryN(i).getArea();
      areaUpTo[i] = total;
    }
  }

  Point draw(SplittableRandom random) {
    int found = Arrays.binarySearch(areaUpTo, random.nextDouble() * areaUpTo[areaUpTo.length - 1]);
    Coordinate[] corner = triangles[found >= 0 ? found : -found - 1];
    double u = random.nextDouble();
    double v = random.nextDouble();
    if (u + v > 1) {
      u = 1 - u;
      v = 1 - v;
    }
    return new Point(
        corner[0].x + u * (corner[1].x - corner[0].x) + v * (corner[2].x - corner[0].x),
        corner[0].y + u * (corner[1].y - corner[0].y) + v * (corner[2].y - corner[0].y));
  }
}
