package io.github.ers.io.instance;

import io.github.ers.instance.Point;
import io.github.ers.io.file.LengthUnit;
import io.github.ers.io.geo.Degrees;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The plane that an instance's positions lie in.
 *
 * @param degrees its projection, where positions are given in degrees
 * @param unit its unit of length, where one is known
 */
record Frame(@Nullable Degrees degrees, @Nullable LengthUnit unit) {
  static final Frame PLANAR = new Frame(null, null);

  static Frame of(Degrees degrees) {
    return new Frame(degrees, LengthUnit.M);
  }

  /** Returns where a point lies that is given the way the sensors were. */
  Point place(Point given) {
    return degrees == null ? given : degrees.toMetres(given);
  }

  /** Reads a length above 0 such as "30" or "3km". Positions with no unit count as metres. */
  Optional<Double> length(String text, Consumer<String> notes) {
    int end = text.length();
    while (end > 0 && Character.isLetter(text.charAt(end - 1))) {
      end--;
    }
    Optional<Double> number = Flags.number(text.substring(0, end)).filter(n -> n > 0);
    if (end == text.length() || number.isEmpty()) {
      return number;
    }
    Optional<LengthUnit> given = LengthUnit.named(text.substring(end));
    if (unit == null && given.isPresent()) {
      notes.accept("the positions name no unit, so for " + text + " they are taken as metres");
    }
    return given.map(from -> from.to(unit == null ? LengthUnit.M : unit, number.get()));
  }
}
