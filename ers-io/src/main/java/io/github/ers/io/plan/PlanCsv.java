package io.github.ers.io.plan;

import io.github.ers.instance.Instance;
import io.github.ers.io.file.CsvText;
import io.github.ers.plan.Plan;
import io.github.ers.plan.Round;
import io.github.ers.plan.Step;
import java.io.IOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A plan as one table in the order of events: a row for each charge and each waking of a sensor.
 */
final class PlanCsv {
  private static final char BYTE_ORDER_MARK = 0xFEFF;

  private PlanCsv() {}

  static void write(Writer out, Instance instance, Plan plan) throws IOException {
    // Excel takes a file without the mark for the local code page; scripts prefer it left out.
    if (instance.sensors().stream()
        .anyMatch(sensor -> sensor.id().chars().anyMatch(c -> c > 127))) {
      out.write(BYTE_ORDER_MARK);
    }
    out.write(
        CsvText.line(
            "round",
            "action",
            "sensor",
            "step",
            "start",
            "end",
            "duration",
            "charge",
            "charger",
            "stop"));
    Map<String, String> cells = new HashMap<>();
    double time = 0;
    int stepNumber = 0;
    for (int number = 1; number <= plan.rounds().size(); number++) {
      Round round = plan.rounds().get(number - 1);
      charges(out, round, number, time);
      for (Step step : round.schedule()) {
        double end = time + step.duration();
        stepNumber++;
        // A plan can wake millions of sensors, so each cell is worded once.
        String rest = "," + CsvText.line(stepNumber, time, end, step.duration(), "", "", "");
        for (String id : step.active()) {
          out.write(number + ",awake," + cells.computeIfAbsent(id, CsvText::cell) + rest);
        }
        time = end;
      }
    }
  }

  private static void charges(Writer out, Round round, int number, double time) throws IOException {
    Map<String, Double> offTour = new LinkedHashMap<>(round.charge());
    for (int charger = 1; charger <= round.tours().size(); charger++) {
      int stop = 0;
      for (String id : round.tours().get(charger - 1).stops()) {
        offTour.remove(id);
        out.write(
            CsvText.line(
                number,
                "charge",
                id,
                "",
                time,
                time,
                "",
                round.charge().getOrDefault(id, 0.0),
                charger,
                ++stop));
      }
    }
    for (Map.Entry<String, Double> charge : offTour.entrySet()) {
      out.write(
          CsvText.line(
              number, "charge", charge.getKey(), "", time, time, "", charge.getValue(), "", ""));
    }
  }
}
