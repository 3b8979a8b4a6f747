package io.github.ers.plan;

import java.util.List;

/** A stretch of time during which just the sensors with the {@code active} ids are awake. */
public record Step(double duration, List<String> active) {
  public Step {
    active = List.copyOf(active);
  }
}
