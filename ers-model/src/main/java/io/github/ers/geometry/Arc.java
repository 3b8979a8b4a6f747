package io.github.ers.geometry;

import io.github.ers.instance.Point;
import org.locationtech.jts.geom.Envelope;

/**
 * A piece of a circle inside the area that no other circle or border crosses. It has a face on
 * either side: the inner one is seen by the outer one's sensors and by the circle's own.
 *
 * @param disc whose circle it is
 * @param from where it starts, as a {@link Bearing}
 * @param to where it ends, counter-clockwise and so above {@code from}
 */
public record Arc(int disc, double from, double to) {
  /** Returns the length, roughly. */
  public double length(Discs discs) {
    return (to - from) * discs.radius[disc];
  }

  /** Returns a point beside the arc's middle, clear of every circle and border. */
  public Point pointBeside(boolean inner, Discs discs, Region region) {
    double middle = (from + to) / 2;
    double radius = discs.radius[disc];
    double dx = Bearing.x(middle);
    double dy = Bearing.y(middle);
    double x = discs.x[disc] + radius * dx;
    double y = discs.y[disc] + radius * dy;
    double[] room = {region.distanceToBorder(x, y, radius / 4)};
    discs.near(
        new Envelope(x - room[0], x + room[0], y - room[0], y + room[0]),
        other -> {
          if (other != disc) {
            double ox = discs.x[other] - x;
            double oy = discs.y[other] - y;
            room[0] =
                Math.min(room[0], Math.abs(Math.sqrt(ox * ox + oy * oy) - discs.radius[other]));
          }
        });
    double step = (inner ? -room[0] : room[0]) / 2;
    return new Point(x + step * dx, y + step * dy);
  }
}
