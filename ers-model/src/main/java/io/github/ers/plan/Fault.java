package io.github.ers.plan;

import io.github.ers.instance.Place;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Something wrong with a plan.
 *
 * @param description what is wrong; where there is a place, it reads on with the place's name
 * @param place the place concerned, if any
 */
public record Fault(String description, @Nullable Place place) {
  /** Returns the whole message with the place worded by the caller, in degrees for example. */
  public String message(Function<Place, String> wording) {
    return place == null ? description : description + " " + wording.apply(place);
  }

  @Override
  public String toString() {
    return message(Place::toString);
  }
}
