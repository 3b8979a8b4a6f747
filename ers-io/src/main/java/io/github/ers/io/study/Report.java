package io.github.ers.io.study;

import io.github.ers.io.page.Html;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * A study's results for people to read.
 *
 * @param title of the study
 * @param description its author's words, or empty
 * @param alerts what a reader must not miss, such as a broken guarantee
 * @param sections one for each experiment
 * @param facts how the results came about, by heading
 */
public record Report(
    String title,
    String description,
    List<String> alerts,
    List<Section> sections,
    Map<String, String> facts) {
  /** Tables with more rows than this start folded. */
  private static final int MOST_OPEN_ROWS = 16;

  /** One experiment: its findings, then its charts, then the tables behind them. */
  public record Section(
      String name,
      String title,
      String description,
      List<Table> findings,
      List<Figure> figures,
      List<Table> tables) {}

  /** A drawn chart and the name of its file. */
  public record Figure(String file, String caption, String svg) {}

  /** Returns one page that needs no other file and no script. */
  public String html() {
    return Html.resource(Report.class, "report.html")
        .fill(
            Map.of(
                "title", title,
                "description", description,
                "alerts", each(alerts, alert -> Html.of("<p role=\"alert\">{}</p>", alert)),
                "contents",
                    each(sections, s -> Html.of("<a href=\"#{}\">{}</a>", s.name(), s.title())),
                "sections", each(sections, Report::section),
                "facts",
                    each(
                        facts.entrySet(),
                        fact -> Html.of("<dt>{}</dt><dd>{}</dd>", fact.getKey(), fact.getValue()))))
        .toString();
  }

  private static Html section(Section section) {
    return Html.of(
        "<section id=\"{}\"><h2>{}</h2><p>{}</p>{}{}{}</section>",
        section.name(),
        section.title(),
        section.description(),
        each(section.findings(), table -> table(table, true)),
        each(
            section.figures(),
            figure ->
                Html.of(
                    "<figure>{}<figcaption>{} <code>{}</code></figcaption></figure>",
                    Html.trusted(figure.svg()),
                    figure.caption(),
                    figure.file())),
        each(section.tables(), table -> table(table, table.rows().size() <= MOST_OPEN_ROWS)));
  }

  private static Html table(Table table, boolean open) {
    if (table.rows().isEmpty()) {
      return Html.EMPTY;
    }
    return Html.of(
        "<details{}><summary>{}</summary><div tabindex=\"0\"><table><tr>{}</tr>{}</table></div></details>",
        open ? " open" : "",
        table.caption(),
        each(table.columns(), column -> Html.of("<th scope=\"col\">{}</th>", column)),
        each(
            table.cells(),
            row -> Html.of("<tr>{}</tr>", each(row, c -> Html.of("<td>{}</td>", c)))));
  }

  private static <T> Html each(Collection<T> items, Function<T, Html> markup) {
    return Html.join(items.stream().map(markup).toList());
  }
}
