package io.github.ers.io.file;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The units of length that headers and flags may name. */
public enum LengthUnit {
  M(1, "m", "meter", "meters", "metre", "metres"),
  KM(1000, "km", "kilometer", "kilometers", "kilometre", "kilometres"),
  DM(0.1, "dm"),
  CM(0.01, "cm"),
  MM(0.001, "mm"),
  FT(0.3048, "ft", "foot", "feet"),
  IN(0.0254, "in", "inch", "inches"),
  YD(0.9144, "yd", "yard", "yards"),
  MI(1609.344, "mi", "mile", "miles"),
  NMI(1852, "nmi");

  private final double metres;
  private final String names;

  LengthUnit(double metres, String... names) {
    this.metres = metres;
    this.names = " " + String.join(" ", names) + " ";
  }

  public static Optional<LengthUnit> named(String name) {
    String word = " " + name.toLowerCase(Locale.ROOT).replace(' ', '_') + " ";
    return Arrays.stream(values()).filter(unit -> unit.names.contains(word)).findFirst();
  }

  /** Returns a length in this unit as one in another. */
  public double to(LengthUnit other, double length) {
    return this == other ? length : length * metres / other.metres;
  }

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
