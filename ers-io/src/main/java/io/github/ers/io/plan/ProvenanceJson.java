package io.github.ers.io.plan;

import io.github.ers.io.file.Words;
import io.github.ers.io.tree.Node;
import io.github.ers.plan.Progress;
import io.github.ers.plan.Provenance;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * Reads how a plan came about. Other programs record other things, so what does not fit is left.
 */
final class ProvenanceJson {
  private ProvenanceJson() {}

  static Provenance read(Node plan) {
    Map<String, Double> metrics = new LinkedHashMap<>();
    values(plan.find("metrics"))
        .forEach((name, text) -> number(text).ifPresent(n -> metrics.put(name, n)));
    List<Progress> history = new ArrayList<>();
    for (Node entry :
        plan.find("history").filter(Node::isList).map(Node::items).orElse(List.of())) {
      Map<String, String> at = values(Optional.of(entry));
      double[] figures =
          Stream.of("seconds", "lifetime", "upperBound")
              .flatMapToDouble(key -> number(at.getOrDefault(key, "")).stream())
              .toArray();
      if (figures.length == 3) {
        history.add(new Progress(figures[0], figures[1], figures[2]));
      }
    }
    Map<String, String> top = values(Optional.of(plan));
    return new Provenance(
        top.getOrDefault("version", ""),
        number(top.getOrDefault("seconds", "")).orElse(0),
        values(plan.find("options")),
        metrics,
        history);
  }

  private static Map<String, String> values(Optional<Node> object) {
    Map<String, String> values = new LinkedHashMap<>();
    object
        .filter(Node::isObject)
        .ifPresent(
            node -> {
              for (String key : node.keys()) {
                Node value = node.get(key);
                if (value.isSingle()) {
                  values.put(key, value.text());
                }
              }
            });
    return values;
  }

  /** Before the first bound is known, the history holds an infinite one. */
  private static OptionalDouble number(String text) {
    return List.of("Infinity", "-Infinity", "NaN").contains(text)
        ? OptionalDouble.of(Double.parseDouble(text))
        : Words.number(text);
  }
}
