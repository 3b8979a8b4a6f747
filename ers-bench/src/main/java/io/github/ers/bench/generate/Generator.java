package io.github.ers.bench.generate;

import io.github.ers.InvalidInputException;
import io.github.ers.instance.Area;
import io.github.ers.instance.Instance;
import io.github.ers.instance.Numbers;
import io.github.ers.instance.Point;
import io.github.ers.instance.Sensor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;

/**
 * Draws random fields. All positions are drawn again until the sensors cover the field, which gives
 * exactly the layout's distribution on the condition that there is a cover.
 *
 * <p>The chance of that falls exponentially with the size of a field. Where a large one keeps
 * failing, a few sensors of the last draw are drawn again within sight of its holes. That is close
 * to the same distribution but not equal to it, so the result says how many were moved.
 */
public final class Generator {
  /** Whole draws end after placing this many sensors in all: a few seconds of work. */
  private static final int MOST_PLACEMENTS = 500_000;

  private static final int MOST_DRAWS = 5000;

  /** Smaller fields get hundreds of whole draws; if those fail, the setting is too sparse. */
  private static final int FEWEST_TO_MEND = 1000;

  /** Moving more than this share of the sensors would visibly change the layout. */
  private static final double MOST_MOVED = 0.02;

  /** Each hole is compared with each sensor placed in its pass, so passes are kept short. */
  private static final int MOST_HOLES_A_PASS = 2000;

  /**
   * A field and how it came about.
   *
   * @param instance the field
   * @param draws how often all positions were drawn
   * @param moved how often a single sensor was then moved to close a hole
   */
  public record Drawn(Instance instance, int draws, int moved) {}

  private final FieldSettings field;
  private final RandomGenerator random;
  private final Scatter scatter;
  private final double[] energies;

  private Generator(FieldSettings field, long seed) {
    this.field = field;
    random = new MersenneTwister(seed);
    scatter = new Scatter(field, random);
    energies = new double[field.sensors()];
    Arrays.setAll(energies, unused -> random.nextDouble() * field.maxEnergy());
  }

  /**
   * Draws a field. Positions depend on neither the energies nor the budget.
   *
   * @throws InvalidInputException if no draw covers the field
   */
  public static Drawn draw(FieldSettings field, long seed) {
    return new Generator(field, seed).draw();
  }

  private Drawn draw() {
    Point[] positions = scatter.draw();
    if (field.ignoreHoles()) {
      return new Drawn(instance(positions), 1, 0);
    }
    if (Holes.isHopeless(field)) {
      throw tooSparse("cannot cover it wherever they stand");
    }
    int mostDraws = Math.min(MOST_DRAWS, MOST_PLACEMENTS / field.sensors());
    for (int draws = 1; draws <= mostDraws; draws++) {
      if (!new Holes(field, positions).exist()) {
        return new Drawn(instance(positions), draws, 0);
      }
      positions = scatter.draw();
    }
    return mend(positions, mostDraws + 1)
        .orElseThrow(() -> tooSparse("left holes in each of " + mostDraws + " draws"));
  }

  private Optional<Drawn> mend(Point[] positions, int draws) {
    int moved = 0;
    while (field.sensors() >= FEWEST_TO_MEND && moved <= MOST_MOVED * field.sensors()) {
      List<Point> holes = new Holes(field, positions).points().limit(MOST_HOLES_A_PASS).toList();
      if (holes.isEmpty()) {
        return Optional.of(new Drawn(instance(positions), draws, moved));
      }
      List<Point> placed = new ArrayList<>();
      for (Point hole : holes) {
        if (placed.stream().noneMatch(sensor -> sensor.distanceTo(hole) < field.range())) {
          Point position = scatter.inSightOf(hole);
          positions[random.nextInt(positions.length)] = position;
          placed.add(position);
        }
      }
      moved += placed.size();
    }
    return Optional.empty();
  }

  private Instance instance(Point[] positions) {
    Instance.Builder builder = Instance.builder();
    for (int i = 0; i < positions.length; i++) {
      Point at = positions[i];
      builder.sensor(
          Sensor.at(Integer.toString(i + 1), at.x(), at.y(), field.range(), energies[i]));
    }
    return builder
        .area(Area.rectangle(field.width(), field.height()))
        .budget(field.budgetRatio() * Arrays.stream(energies).sum())
        .ignoreHoles(field.ignoreHoles())
        .build();
  }

  private InvalidInputException tooSparse(String outcome) {
    return new InvalidInputException(
        "on a field of %sx%s, %s sensors of range %s %s; raise --sensors or --range, shrink --field, or pass --ignore-holes to watch only what they can see"
            .formatted(
                Numbers.text(field.width()),
                Numbers.text(field.height()),
                field.sensors(),
                Numbers.text(field.range()),
                outcome));
  }
}
