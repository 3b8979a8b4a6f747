package io.github.ers.io.page;

import io.github.ers.instance.Instance;
import io.github.ers.instance.Numbers;
import io.github.ers.instance.Place;
import io.github.ers.instance.UnwatchedException;
import io.github.ers.plan.Plan;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The page of one plan, or of the holes that stand in the way of any plan. */
public final class PlanPage {
  private PlanPage() {}

  /** Writes the page of a plan. The title is usually the input file's name. */
  public static void write(Path file, String title, Instance instance, Plan plan) {
    write(file, Html.of("<h1>{}</h1><p>Lifetime {}</p>", title, Numbers.text(plan.lifetime())));
  }

  /** Writes the page of an instance that its sensors cannot watch. */
  public static void writeHoles(
      Path file, String title, Instance instance, UnwatchedException holes) {
    write(file, Html.of("<h1>{}</h1><p>{}</p>", title, holes.message(Place::toString)));
  }

  private static void write(Path file, Html page) {
    try {
      Files.writeString(file, "<!doctype html><meta charset=utf-8>" + page);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
