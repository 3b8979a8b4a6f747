package io.github.ers.io.plan;

import io.github.ers.InvalidInputException;
import io.github.ers.Spelling;
import io.github.ers.instance.Place;
import io.github.ers.instance.Point;
import io.github.ers.io.file.InputFile;
import io.github.ers.io.file.Words;
import io.github.ers.io.tree.Node;
import io.github.ers.plan.Certificate;
import io.github.ers.plan.Plan;
import io.github.ers.plan.Round;
import io.github.ers.plan.Status;
import io.github.ers.plan.Step;
import io.github.ers.plan.StopReason;
import io.github.ers.plan.Tour;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Reads ers-plan/1 from ERS or another program, whose own keys are passed over. It judges nothing:
 * a plan with negative durations or unknown sensors is for the verifier to name.
 */
public final class PlanReader {
  /** Totals may be added up in another order than ours, which moves only their last digits. */
  private static final double TOTAL_TOLERANCE = 1e-9;

  private static final List<String> KEYS =
      List.of(
          "format",
          "solver",
          "status",
          "stopReason",
          "lifetime",
          "upperBound",
          "gap",
          "charge",
          "schedule",
          "tours",
          "rounds",
          "certificate");

  private PlanReader() {}

  public static Plan read(Path file) {
    return parse(InputFile.read(file).text(), file.toString());
  }

  /** Reads a plan from text; {@code source} names it in messages. */
  public static Plan parse(String text, String source) {
    if (!Node.isJson(text)) {
      throw new InvalidInputException(
          source + ": is not JSON; give a plan as --out PLAN.json writes it");
    }
    Node root = Node.parse(text, source);
    if (root.has("format")) {
      root.requireFormat(PlanJson.KIND, PlanJson.VERSION);
    }
    List<Round> rounds =
        root.has("rounds") ? each(root, "rounds", PlanReader::round) : List.of(round(root));
    double lifetime =
        root.find("lifetime")
            .map(Node::number)
            .orElseGet(() -> rounds.stream().mapToDouble(Round::lifetime).sum());
    double bound = root.find("upperBound").map(Node::number).orElse(lifetime);
    Plan plan =
        new Plan(
            root.find("solver").map(Node::text).orElse("unknown"),
            root.find("status")
                .map(node -> choice(node, Status.values(), Status::label))
                .orElse(Status.FEASIBLE),
            root.find("stopReason")
                .map(node -> choice(node, StopReason.values(), StopReason::label))
                .orElse(StopReason.FINISHED),
            lifetime,
            bound,
            root.find("gap").map(Node::number).orElse(Plan.gapBetween(lifetime, bound)),
            rounds,
            root.find("certificate")
                .map(PlanReader::certificate)
                .orElse(new Certificate.Points(List.of())),
            ProvenanceJson.read(root));
    if (root.has("rounds")) {
      requireTotals(root, plan);
    }
    return plan;
  }

  private static Round round(Node round) {
    refuseMisspelt(round);
    return new Round(
        round.find("charge").map(PlanReader::numbers).orElse(Map.of()),
        steps(round.get("schedule")),
        each(
            round,
            "tours",
            tour -> new Tour(tour.get("stops").texts(), tour.get("length").number())));
  }

  private static void refuseMisspelt(Node object) {
    for (String key : object.keys()) {
      Optional<String> meant = Spelling.nearest(key, KEYS).filter(near -> !object.has(near));
      if (meant.isPresent() && !List.of("round", "charger", "hours").contains(key)) {
        throw object.error(
            "unknown key " + Words.quote(key) + "; did you mean \"" + meant.get() + "\"?");
      }
    }
  }

  private static List<Step> steps(Node schedule) {
    return schedule.items().stream()
        .map(step -> new Step(step.get("duration").number(), step.get("active").texts()))
        .toList();
  }

  /** Only the rounds are verified, so totals that say something else must not pass with them. */
  private static void requireTotals(Node root, Plan plan) {
    refuseMisspelt(root);
    String remedy = " the rounds; make the two agree, or leave this out";
    if (root.has("schedule") && !steps(root.get("schedule")).equals(plan.schedule())) {
      throw root.get("schedule").error("differs from the steps of" + remedy);
    }
    if (root.has("charge")) {
      Map<String, Double> stated = numbers(root.get("charge"));
      Map<String, Double> summed = plan.charge();
      for (String id : Stream.concat(stated.keySet().stream(), summed.keySet().stream()).toList()) {
        double sum = summed.getOrDefault(id, 0.0);
        if (Math.abs(stated.getOrDefault(id, 0.0) - sum) > TOTAL_TOLERANCE * Math.abs(sum)) {
          throw root.get("charge")
              .error("for sensor " + Words.quote(id) + " differs from the sum over" + remedy);
        }
      }
    }
  }

  private static Certificate certificate(Node certificate) {
    Node kind = certificate.get("kind");
    return switch (Words.trim(kind.text()).toLowerCase(Locale.ROOT)) {
      case "points" ->
          new Certificate.Points(
              certificate.get("points").items().stream().map(PlanReader::point).toList());
      case "prices" ->
          new Certificate.Prices(
              numbers(certificate.get("prices")), certificate.get("lightestCover").number());
      default -> throw kind.expected("points or prices");
    };
  }

  private static Certificate.WeightedPlace point(Node point) {
    Place place =
        point.has("target")
            ? new Place.OfTarget(point.get("target").text())
            : new Point(point.get("x").number(), point.get("y").number());
    return new Certificate.WeightedPlace(place, point.get("weight").number());
  }

  private static Map<String, Double> numbers(Node object) {
    Map<String, Double> numbers = new LinkedHashMap<>();
    object.keys().forEach(key -> numbers.put(key, object.get(key).number()));
    return numbers;
  }

  private static <T> List<T> each(Node object, String key, Function<Node, T> read) {
    return object.find(key).map(Node::items).orElse(List.of()).stream().map(read).toList();
  }

  private static <T> T choice(Node node, T[] choices, Function<T, String> label) {
    String word = Words.trim(node.text());
    return Arrays.stream(choices)
        .filter(choice -> label.apply(choice).equalsIgnoreCase(word))
        .findFirst()
        .orElseThrow(
            () ->
                node.expected(
                    "one of "
                        + Arrays.stream(choices).map(label).collect(Collectors.joining(", "))));
  }
}
