package io.github.ers.instance;

import io.github.ers.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * A rechargeable sensor.
 *
 * @param id its name, unique among the sensors
 * @param position where it stands; may be null where every target lists its sensors
 * @param range the radius of the closed disc that it sees, or 0 where none is stated
 * @param energy what its battery holds at the start (E<sub>i</sub>)
 * @param rate the energy it drains per unit of time while awake
 * @param capacity the most that its battery can hold, or infinity
 */
public record Sensor(
    String id,
    @Nullable Point position,
    double range,
    double energy,
    double rate,
    double capacity) {
  public Sensor {
    if (id.isBlank()) {
      throw new InvalidInputException("a sensor's id is empty; give every sensor a name");
    }
    String name = "sensor \"" + id + "\": ";
    Require.nonNegative(name + "range", range);
    Require.nonNegative(name + "energy", energy);
    Require.positive(name + "rate", rate);
    Require.that(capacity >= 0, name + "capacity", capacity, "a number, 0 or more");
    if (energy > capacity) {
      throw new InvalidInputException(
          name
              + "energy "
              + Numbers.text(energy)
              + " is above its capacity "
              + Numbers.text(capacity)
              + "; lower the energy or raise the capacity");
    }
  }

  /** Returns a sensor with rate 1 and no capacity. */
  public static Sensor at(String id, double x, double y, double range, double energy) {
    return new Sensor(id, new Point(x, y), range, energy, 1, Double.POSITIVE_INFINITY);
  }

  /** Returns a sensor with rate 1, no capacity and no position, for targets to list. */
  public static Sensor unplaced(String id, double energy) {
    return new Sensor(id, null, 0, energy, 1, Double.POSITIVE_INFINITY);
  }

  public Sensor withRange(double range) {
    return new Sensor(id, position, range, energy, rate, capacity);
  }

  public Sensor withEnergy(double energy) {
    return new Sensor(id, position, range, energy, rate, capacity);
  }

  public Sensor withRate(double rate) {
    return new Sensor(id, position, range, energy, rate, capacity);
  }

  public Sensor withCapacity(double capacity) {
    return new Sensor(id, position, range, energy, rate, capacity);
  }
}
