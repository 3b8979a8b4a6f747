package io.github.ers.io.instance;

import io.github.ers.instance.Area;
import io.github.ers.instance.Charger;
import io.github.ers.instance.Instance;
import io.github.ers.instance.Point;
import io.github.ers.instance.Projection;
import io.github.ers.instance.Sensor;
import io.github.ers.instance.Target;
import io.github.ers.io.file.WholeFile;
import io.github.ers.io.geo.Geometries;
import io.github.ers.io.tree.JsonOut;
import java.nio.file.Path;

/** Writes ers-instance/1, leaving out what is at its default. Numbers read back exactly. */
public final class InstanceWriter {
  private InstanceWriter() {}

  public static void write(Path file, Instance instance) {
    WholeFile.write(file, JsonOut.document(out -> fields(out, instance)));
  }

  public static String json(Instance instance) {
    return JsonOut.toText(out -> fields(out, instance));
  }

  private static void fields(JsonOut out, Instance instance) {
    out.key("format").text(InstanceJson.KIND + "/" + InstanceJson.VERSION);
    Projection projection = instance.projection();
    if (projection != null) {
      out.key("projection").text(projection.definition());
    }
    out.key("charger").object(() -> charger(out, instance.charger()));
    if (instance.ignoreHoles()) {
      out.key("ignoreHoles").bool(true);
    }
    unlessDefault(out, "slot", instance.slot(), 0);
    unlessDefault(out, "redundancy", instance.redundancy(), 1);
    unlessDefault(out, "rangeMargin", instance.rangeMargin(), 0);
    unlessDefault(out, "rounds", instance.rounds(), 1);
    Area area = instance.area();
    if (area != null) {
      out.key("area").object(() -> Geometries.write(out, area.polygons()));
    }
    if (!instance.targets().isEmpty()) {
      out.key("targets").objects(instance.targets(), target -> target(out, target));
    }
    out.key("sensors").objects(instance.sensors(), sensor -> sensor(out, sensor));
  }

  private static void charger(JsonOut out, Charger charger) {
    out.key("budget").number(charger.budget());
    unlessDefault(out, "efficiency", charger.efficiency(), 1);
    unlessDefault(out, "count", charger.count(), 1);
    Point depot = charger.depot();
    if (depot != null) {
      out.key("depot").object(() -> out.position(depot));
    }
    unlessDefault(out, "travelCost", charger.travelCost(), 0);
  }

  private static void target(JsonOut out, Target target) {
    out.key("id").text(target.id());
    if (target instanceof Target.Placed placed) {
      out.position(placed.position());
    } else if (target instanceof Target.Listed listed) {
      out.key("sensors").list(listed.sensors(), out::text);
    }
  }

  private static void sensor(JsonOut out, Sensor sensor) {
    out.key("id").text(sensor.id());
    Point position = sensor.position();
    if (position != null) {
      out.position(position);
    }
    unlessDefault(out, "range", sensor.range(), 0);
    out.key("energy").number(sensor.energy());
    unlessDefault(out, "rate", sensor.rate(), 1);
    unlessDefault(out, "capacity", sensor.capacity(), Double.POSITIVE_INFINITY);
  }

  private static void unlessDefault(JsonOut out, String key, double value, double usual) {
    if (value != usual) {
      out.key(key).number(value);
    }
  }
}
