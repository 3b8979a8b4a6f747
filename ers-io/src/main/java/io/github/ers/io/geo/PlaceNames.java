package io.github.ers.io.geo;

import io.github.ers.instance.Instance;
import io.github.ers.instance.Place;
import io.github.ers.instance.Point;
import io.github.ers.instance.Projection;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Words for the places of an instance: in degrees where it came from degrees. */
public final class PlaceNames implements Function<Place, String> {
  private final @Nullable Degrees degrees;

  private PlaceNames(@Nullable Degrees degrees) {
    this.degrees = degrees;
  }

  public static PlaceNames of(Instance instance) {
    Projection projection = instance.projection();
    return new PlaceNames(projection == null ? null : Degrees.of(projection));
  }

  @Override
  public String apply(Place place) {
    return degrees != null && place instanceof Point point
        ? "(" + Degrees.words(degrees.toDegrees(point)) + ")"
        : place.toString();
  }

  public boolean inDegrees() {
    return degrees != null;
  }

  /** Returns a point as the user gave such points: longitude and latitude, or unchanged. */
  public Point asGiven(Point point) {
    if (degrees == null) {
      return point;
    }
    // Nine decimals are a tenth of a millimetre, and hide the noise of projecting twice.
    Point exact = degrees.toDegrees(point);
    return new Point(Math.rint(exact.x() * 1e9) / 1e9, Math.rint(exact.y() * 1e9) / 1e9);
  }
}
