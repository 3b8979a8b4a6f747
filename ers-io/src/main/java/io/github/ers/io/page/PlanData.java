package io.github.ers.io.page;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.github.ers.plan.Plan;
import io.github.ers.plan.Progress;
import io.github.ers.plan.Round;
import io.github.ers.plan.Step;
import io.github.ers.plan.Tour;

/** A plan as the scripts play it, with sensors by index. */
final class PlanData {
  private PlanData() {}

  static ObjectNode of(Site site, Plan plan, Marks bottleneck) {
    ObjectNode node = JsonNodeFactory.instance.objectNode();
    ArrayNode rounds = node.putArray("rounds");
    plan.rounds().forEach(round -> addRound(rounds.addObject(), site, round));
    node.set("bottleneck", bottleneck.data());
    ArrayNode history = node.putArray("history");
    double seconds = plan.provenance().seconds();
    for (Progress at : plan.provenance().history()) {
      if (Double.isFinite(at.upperBound())) {
        history.addArray().add(at.seconds()).add(at.lifetime()).add(at.upperBound());
        seconds = Math.max(seconds, at.seconds());
      }
    }
    history.addArray().add(seconds).add(plan.lifetime()).add(plan.upperBound());
    return node;
  }

  private static void addRound(ObjectNode node, Site site, Round round) {
    ArrayNode charges = node.putArray("charge");
    round
        .charge()
        .forEach(
            (id, charge) -> {
              if (charge > 0) {
                charges.addArray().add(site.indexOf(id)).add(charge);
              }
            });
    ArrayNode steps = node.putArray("steps");
    for (Step step : round.schedule()) {
      if (step.duration() > 0) {
        ArrayNode active = steps.addObject().put("duration", step.duration()).putArray("active");
        step.active().forEach(id -> active.add(site.indexOf(id)));
      }
    }
    ArrayNode tours = node.putArray("tours");
    for (Tour tour : round.tours()) {
      ArrayNode stops = tours.addArray();
      tour.stops().forEach(id -> stops.add(site.indexOf(id)));
    }
  }
}
