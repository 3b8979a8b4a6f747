package io.github.ers.io.table;

import io.github.ers.Spelling;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** What a column holds, with the names that it goes by once case and punctuation are gone. */
public enum Role {
  ID("(sensor|node|mote|device|target|station|poi)?(id|identifier)|id(sensor|node|capteur)", ""),
  X(position("x|east|easting|rechtswert"), ""),
  Y(position("y|north|northing|hochwert"), ""),
  LAT(position("lat|latitude|latitud|latitudine|breite|breitengrad"), ""),
  LON(position("lon|lng|long|longitude|longitud|longitudine|langengrad"), ""),
  RANGE(
      "(sensing|sensor|detection|coverage|sense)?(range|radius)|r|rs|reach|rayon|portee|reichweite",
      ""),
  ENERGY(
      "(initial|init|residual|remaining|current|start|battery)?energy(level|left|remaining)?"
          + "|(initial|residual|remaining)?(battery|batt)(level|charge|left|remaining)?|e0|energie|energia|batterie|bateria|akku",
      "energ|batt|^(ei?|soc|(stateof)?charge(level)?|life(time)?|power(level)?|joules?|m?[aw]h)$"),
  RATE(
      "(drain|discharge|consumption|energy|energyconsumption)?rate|drain|(energy|power)?consumption|powerdraw|verbrauch",
      "drain|consum|discharg|^(current|currentdraw|draw)$"),
  CAPACITY(
      "(battery|energy|max)?capacity|cap|max(imum)?(energy|battery|charge)|(energy|battery|e)max|capacite|kapazitat",
      "capac"),
  /** The sensors that see a target. */
  SENSORS("sensors|sensorids|seenby|coveredby|watchedby", ""),
  /** Tells targets and the depot from sensors, where one table holds them all. */
  KIND("kind|role|type", "");

  private final String names;
  private final String hints;

  Role(String names, String hints) {
    this.names = names;
    this.hints = hints;
  }

  private static String position(String axis) {
    String words =
        "pos|position|loc|location|coord|coordinate|koordinate|axis|gps|utm|wgs84|dd|decimal|point|local|sensor|node|target|site|station";
    return "(" + words + ")?(" + axis + ")(" + words + ")?";
  }

  String names() {
    return names;
  }

  /** Tells whether a name that is not one of this role's may still be meant for it. */
  boolean isHintedBy(String key) {
    return !hints.isEmpty()
        && (Pattern.compile(hints).matcher(key).find()
            || (this != RATE && Spelling.nearest(key, List.of(label())).isPresent()));
  }

  boolean isPosition() {
    return this == X || this == Y || this == LAT || this == LON;
  }

  boolean isNumeric() {
    return this != ID && this != SENSORS && this != KIND;
  }

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
