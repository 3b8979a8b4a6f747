package io.github.ers.io.instance;

import io.github.ers.InvalidInputException;
import io.github.ers.instance.Point;
import io.github.ers.instance.Sensor;
import io.github.ers.io.file.Words;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A sensor as a file gives it. A value that the file leaves out is NaN.
 *
 * @param place where it stands in the file, for messages
 */
record SensorDraft(
    Supplier<String> place,
    String id,
    @Nullable Point position,
    double range,
    double energy,
    double rate,
    double capacity) {
  static final double ABSENT = Double.NaN;

  static SensorDraft of(Sensor sensor) {
    return new SensorDraft(
        () -> "the instance",
        sensor.id(),
        sensor.position(),
        sensor.range(),
        sensor.energy(),
        sensor.rate(),
        sensor.capacity());
  }

  /** Returns the sensor; each value that {@code forAll} has replaces the file's. */
  Sensor build(SensorDraft forAll) {
    try {
      double energyGiven = first(forAll.energy, energy, ABSENT);
      if (Double.isNaN(energyGiven)) {
        throw new InvalidInputException(
            "sensor "
                + Words.quote(id)
                + " has no energy; give it one, or pass --energy for all sensors");
      }
      return new Sensor(
          id,
          position,
          first(forAll.range, range, 0),
          energyGiven,
          first(forAll.rate, rate, 1),
          first(forAll.capacity, capacity, Double.POSITIVE_INFINITY));
    } catch (InvalidInputException e) {
      throw e.at(place.get());
    }
  }

  private static double first(double flag, double file, double otherwise) {
    return !Double.isNaN(flag) ? flag : !Double.isNaN(file) ? file : otherwise;
  }
}
