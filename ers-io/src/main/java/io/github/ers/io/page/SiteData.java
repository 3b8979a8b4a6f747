package io.github.ers.io.page;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.github.ers.instance.Area;
import io.github.ers.instance.Instance;
import io.github.ers.instance.Point;
import io.github.ers.instance.Sensor;
import io.github.ers.instance.Target;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** Everything that the map draws without a plan, as the scripts read it. */
final class SiteData {
  private SiteData() {}

  static ObjectNode of(Site named) {
    Instance instance = named.instance();
    ObjectNode site = JsonNodeFactory.instance.objectNode();
    Envelope box = new Envelope();
    ArrayNode sensors = site.putArray("sensors");
    instance.sensors().forEach(sensor -> addSensor(sensors.addObject(), named, sensor, box));
    ArrayNode placedTargets = site.putArray("targets");
    for (Target target : instance.targets()) {
      if (target instanceof Target.Placed placed) {
        put(placedTargets.addObject().put("id", placed.id()), within(box, placed.position()));
      }
    }
    addRings(site.putArray("rings"), instance.area(), box);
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
        .put("unit", named.unit())
        .put("redundancy", instance.redundancy())
        .put("rangeMargin", instance.rangeMargin())
        .put("ignoreHoles", instance.ignoreHoles());
  }

  private static void addSensor(ObjectNode node, Site named, Sensor sensor, Envelope box) {
    node.put("id", sensor.id())
        .put("range", sensor.range())
        .put("energy", sensor.energy())
        .put("rate", sensor.rate());
    if (Double.isFinite(sensor.capacity())) {
      node.put("capacity", sensor.capacity());
    }
    Point at = sensor.position();
    if (at != null) {
      put(node.put("where", named.name(at)), within(box, at));
    }
  }

  private static void addRings(ArrayNode rings, @Nullable Area area, Envelope box) {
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

  static void put(ObjectNode node, Point at) {
    node.put("x", at.x()).put("y", at.y());
  }
}
