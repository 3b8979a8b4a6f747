package io.github.ers.io.page;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.github.ers.instance.Place;
import io.github.ers.instance.Point;
import io.github.ers.io.file.Words;
import io.github.ers.plan.Certificate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** Places or sensors that the map marks. The first few are numbered and listed beside it. */
final class Marks {
  private static final int BOTTLENECKS_LISTED = 5;
  private static final int HOLES_LISTED = 12;

  /** More would bury the map; the lightest places of a certificate say little. */
  private static final int BOTTLENECKS_DRAWN = 40;

  /** Weights that reach this share of another differ from it only by a solver's noise. */
  private static final double TIED = 0.999;

  private final ArrayNode data = JsonNodeFactory.instance.arrayNode();
  private final List<Html> rows = new ArrayList<>();
  private final Html heading;
  private final String style;

  private Marks(String title, String note, String style) {
    heading = Html.of("<h2>{}</h2><p class=\"note\">{}</p>", title, note);
    this.style = style;
  }

  /** Returns a certificate's heaviest places, or its dearest sensors. */
  static Marks bottleneck(Site site, Certificate certificate) {
    if (certificate instanceof Certificate.Points points) {
      Map<Place, Double> weights = new LinkedHashMap<>();
      points.points().forEach(at -> weights.merge(at.place(), at.weight(), Double::sum));
      return heaviest(
          weights,
          site::data,
          BOTTLENECKS_DRAWN,
          "The bound rests on %s. The more a place weighs, the more another sensor can help there.",
          "place");
    }
    return heaviest(
        ((Certificate.Prices) certificate).prices(),
        id ->
            JsonNodeFactory.instance
                .objectNode()
                .put("name", "sensor " + id)
                .put("sensor", site.indexOf(id)),
        // Nearly every sensor has a price, and marks on most of them would single out none.
        Math.max(
            BOTTLENECKS_LISTED, Math.min(BOTTLENECKS_DRAWN, site.instance().sensors().size() / 8)),
        "The bound prices the energy of %s. One more can help most beside the dearest.",
        "sensor");
  }

  /** Returns places that too few sensors see. Neighbours often share a hole, and get one number. */
  static Marks holes(Site site, List<Place> places) {
    List<Place> numbered = new ArrayList<>();
    List<Place> others = new ArrayList<>();
    for (Place place : places) {
      boolean apart =
          numbered.stream().noneMatch(other -> isNear(place, other, site.shortestRange()));
      (apart && numbered.size() < HOLES_LISTED ? numbered : others).add(place);
    }
    Marks marks =
        new Marks(
            "Unwatched",
            "A sample of the places that too few sensors see. A hole can be too small to show until you zoom in.",
            "holes");
    Stream.concat(numbered.stream(), others.stream())
        .forEach(place -> marks.add(site.data(place), numbered.size(), 0, ""));
    return marks;
  }

  private static boolean isNear(Place one, Place other, double distance) {
    return one instanceof Point a && other instanceof Point b && a.distanceTo(b) < distance;
  }

  private static <T> Marks heaviest(
      Map<T, Double> weights,
      Function<T, ObjectNode> describe,
      int most,
      String note,
      String noun) {
    List<Map.Entry<T, Double>> ranked =
        weights.entrySet().stream()
            .filter(entry -> entry.getValue() > 0)
            .sorted(Map.Entry.<T, Double>comparingByValue().reversed())
            .toList();
    String drawn = ranked.size() > most ? " The map marks " + most + "." : "";
    Marks marks =
        new Marks(
            "Bottleneck",
            note.formatted(Words.count(ranked.size(), noun)) + ties(ranked) + drawn,
            "");
    double total = Figures.sum(weights.values());
    for (Map.Entry<T, Double> entry : ranked.subList(0, Math.min(ranked.size(), most))) {
      double weight = entry.getValue();
      marks.add(
          describe.apply(entry.getKey()).put("weight", weight),
          BOTTLENECKS_LISTED,
          weight / ranked.get(0).getValue(),
          Figures.percent(weight / total));
    }
    return marks;
  }

  /** Warns that the list is an arbitrary choice, where it is. */
  private static String ties(List<? extends Map.Entry<?, Double>> ranked) {
    long tied =
        ranked.stream()
            .skip(BOTTLENECKS_LISTED)
            .filter(each -> each.getValue() >= TIED * ranked.get(BOTTLENECKS_LISTED - 1).getValue())
            .count();
    return tied > 0 ? " The last listed ties with " + tied + " more." : "";
  }

  private void add(ObjectNode mark, int listed, double bar, String figure) {
    if (data.size() < listed) {
      mark.put("rank", data.size() + 1);
      rows.add(
          Html.of(
              "<li><button data-mark=\"{}\" style=\"--share: {}\"><b>{}</b><span>{}</span>{}</button></li>",
              data.size(),
              Figures.percent(bar),
              data.size() + 1,
              mark.path("name").asText(),
              figure));
    } else {
      mark.remove(List.of("name", "sensors"));
    }
    data.add(mark);
  }

  ArrayNode data() {
    return data;
  }

  Html panel() {
    return Html.of(
        "<section>{}<ol class=\"ranking {}\">{}</ol></section>", heading, style, Html.join(rows));
  }
}
