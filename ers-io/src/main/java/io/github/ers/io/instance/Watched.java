package io.github.ers.io.instance;

import io.github.ers.instance.Area;
import io.github.ers.instance.Shapes;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/** Settles what must be watched. */
final class Watched {
  private Watched() {}

  static void complete(Draft draft, Flags flags, Consumer<String> notes) {
    flags
        .text("area")
        .ifPresent(
            text -> {
              if (text.equals("hull")) {
                Geometry hull =
                    new ConvexHull(
                            draft.positions().stream()
                                .map(p -> new Coordinate(p.x(), p.y()))
                                .toArray(Coordinate[]::new),
                            new GeometryFactory())
                        .getConvexHull();
                draft.area = Shapes.toArea(hull);
              } else {
                List<Double> sides =
                    flags
                        .parse(
                            "area",
                            "WxH or hull",
                            t ->
                                Optional.of(
                                        Arrays.stream(t.split("x", -1))
                                            .flatMap(s -> Flags.number(s).stream())
                                            .toList())
                                    .filter(l -> l.size() == 2))
                        .orElseThrow();
                draft.area = Area.rectangle(sides.get(0), sides.get(1));
              }
            });
  }
}
