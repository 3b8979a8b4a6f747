package io.github.ers.instance;

import java.util.List;
import java.util.function.Function;

/** Even with every sensor awake, some place is not watched as the instance demands. */
public final class UnwatchedException extends RuntimeException {
  private final List<Place> places;
  private final int needed;

  /** Takes at least one place, and the number of sensors that each should be seen by. */
  public UnwatchedException(List<Place> places, int needed) {
    super(message(places.get(0).toString(), needed));
    this.places = List.copyOf(places);
    this.needed = needed;
  }

  /** Returns unwatched targets and points inside the holes; a sample where there are thousands. */
  public List<Place> places() {
    return places;
  }

  /** Returns the message with the place worded by the caller, in degrees for example. */
  public String message(Function<Place, String> wording) {
    return message(wording.apply(places.get(0)), needed);
  }

  private static String message(String place, int needed) {
    return needed == 1
        ? "no sensor sees "
            + place
            + "; add sensors, widen their range, or pass --ignore-holes to watch only what they can see"
        : "fewer than "
            + needed
            + " sensors see "
            + place
            + "; add sensors, lower --redundancy, or pass --ignore-holes to have such places watched by all that can see them";
  }
}
