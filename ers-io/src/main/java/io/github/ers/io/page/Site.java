package io.github.ers.io.page;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.github.ers.geometry.Discs;
import io.github.ers.instance.Area;
import io.github.ers.instance.Instance;
import io.github.ers.instance.Place;
import io.github.ers.instance.Point;
import io.github.ers.instance.Sensor;
import io.github.ers.instance.Target;
import io.github.ers.io.geo.PlaceNames;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.locationtech.jts.geom.Envelope;

/** An instance as the page needs it: sensors by index, places in words, and the map's data. */
final class Site {
  private final Instance instance;
  private final Map<String, Integer> index;
  private final Map<String, Target> targets = new HashMap<>();
  private final Function<Place, String> names;
  private final Discs discs;

  Site(Instance instance) {
    this.instance = instance;
    index = instance.sensorIndex();
    instance.targets().forEach(target -> targets.put(target.id(), target));
    names = PlaceNames.of(instance);
    discs = new Discs(instance);
  }

  Instance instance() {
    return instance;
  }

  int indexOf(String sensor) {
    return Objects.requireNonNull(index.get(sensor), sensor);
  }

  /** Returns a place in words, in degrees where the instance came in degrees. */
  String name(Place place) {
    return names.apply(place);
  }

  /** Returns what follows a length: metres where projected, and otherwise the unit is unknown. */
  String unit() {
    return instance.projection() == null ? "" : " m";
  }

  /** Returns a place's name, its position if it has one, and the sensors that see it. */
  ObjectNode data(Place place) {
    ObjectNode node = JsonNodeFactory.instance.objectNode().put("name", name(place));
    int[] seeing;
    if (place instanceof Place.OfTarget named) {
      Target target = Objects.requireNonNull(targets.get(named.id()), named.id());
      if (target instanceof Target.Placed placed) {
        put(node, placed.position());
      }
      seeing = discs.seeing(target, index);
    } else {
      put(node, (Point) place);
      seeing = discs.seeing((Point) place);
    }
    Arrays.stream(seeing).forEach(node.putArray("sensors")::add);
    return node;
  }

  /** Returns everything that the map draws without a plan. */
  ObjectNode data() {
    ObjectNode site = JsonNodeFactory.instance.objectNode();
    Envelope box = new Envelope();
    ArrayNode sensors = site.putArray("sensors");
    instance.sensors().forEach(sensor -> addSensor(sensors.addObject(), sensor, box));
    ArrayNode placedTargets = site.putArray("targets");
    for (Target target : instance.targets()) {
      if (target instanceof Target.Placed placed) {
        put(placedTargets.addObject().put("id", placed.id()), within(box, placed.position()));
      }
    }
    addRings(site.putArray("rings"), box);
    Point depot = instance.charger().depot();
    if (depot != null) {
      put(site.putObject("depot"), within(box, depot));
    }
    site.putArray("box")
        .add(box.getMinX())
        .add(box.getMinY())
        .add(box.getMaxX())
        .add(box.getMaxY());
    return site.put("placed", instance.sensors().stream().allMatch(s -> s.position() != null))
        .put("unit", unit())
        .put("redundancy", instance.redundancy())
        .put("rangeMargin", instance.rangeMargin())
        .put("ignoreHoles", instance.ignoreHoles());
  }

  private void addSensor(ObjectNode node, Sensor sensor, Envelope box) {
    node.put("id", sensor.id())
        .put("range", sensor.range())
        .put("energy", sensor.energy())
        .put("rate", sensor.rate());
    if (Double.isFinite(sensor.capacity())) {
      node.put("capacity", sensor.capacity());
    }
    Point at = sensor.position();
    if (at != null) {
      put(node.put("where", name(at)), within(box, at));
    }
  }

  private void addRings(ArrayNode rings, Envelope box) {
    Area area = instance.area();
    if (area == null) {
      return;
    }
    for (List<Point> ring : area.polygons().stream().flatMap(p -> p.rings().stream()).toList()) {
      ArrayNode corners = rings.addArray();
      ring.forEach(corner -> corners.addArray().add(within(box, corner).x()).add(corner.y()));
    }
  }

  private static Point within(Envelope box, Point point) {
    box.expandToInclude(point.x(), point.y());
    return point;
  }

  private static void put(ObjectNode node, Point at) {
    node.put("x", at.x()).put("y", at.y());
  }
}
