package io.github.ers.io.table;

import io.github.ers.InvalidInputException;
import io.github.ers.io.file.Words;
import io.github.ers.io.geo.MapFile;
import io.github.ers.io.tree.Node;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Presents JSON objects as the rows of a table whose columns are their keys. */
final class Records {
  /** The columns that a feature has besides its properties. */
  private static final List<String> OWN = List.of("longitude", "latitude", "feature id");

  private Records() {}

  static Header ofObjects(List<Node> objects, String source, TableOptions options) {
    List<String> keys =
        objects.stream().flatMap(object -> object.keys().stream()).distinct().toList();
    List<Row> rows = new ArrayList<>();
    for (Node object : objects) {
      rows.add(row(rows.size() + 1, List.of(), keys, Optional.of(object)));
    }
    return header(new Grid(source, "record", Grid.CELLS, rows), keys, options);
  }

  /** The geometry gives the position, whatever the properties say. */
  static Header ofFeatures(List<MapFile.Spot> spots, String source, TableOptions options) {
    List<String> keys =
        spots.stream()
            .flatMap(spot -> spot.properties().stream())
            .flatMap(properties -> properties.keys().stream())
            .distinct()
            .filter(
                key ->
                    Optional.ofNullable(Heading.of(key).role()).filter(Role::isPosition).isEmpty())
            .toList();
    int own = spots.stream().anyMatch(spot -> !spot.id().isEmpty()) ? 3 : 2;
    List<Row> rows = new ArrayList<>();
    for (MapFile.Spot spot : spots) {
      List<String> cells =
          List.of(Words.exact(spot.position().x()), Words.exact(spot.position().y()), spot.id());
      rows.add(row(spot.number(), cells.subList(0, own), keys, spot.properties()));
    }
    return header(
        new Grid(source, "feature", Grid.CELLS, rows),
        Stream.concat(OWN.stream().limit(own), keys.stream()).toList(),
        options);
  }

  private static Header header(Grid grid, List<String> names, TableOptions options) {
    ColumnChoice choice = ColumnChoice.of(options);
    if (!choice.inOrder().isEmpty()) {
      throw new InvalidInputException(
          grid.source()
              + ": its keys have no order; give "
              + options.columnsFlag()
              + " as pairs, such as energy=KEY");
    }
    return new Header(grid, choice.headings(names), 0, true);
  }

  /** Looks cells up on demand, since a map's features can have thousands of keys between them. */
  private static Row row(int number, List<String> own, List<String> keys, Optional<Node> object) {
    IntFunction<Optional<Node>> value =
        column -> object.flatMap(node -> node.find(keys.get(column - own.size())));
    List<String> cells =
        new AbstractList<>() {
          @Override
          public String get(int column) {
            return column < own.size()
                ? own.get(column)
                : value.apply(column).map(Records::text).orElse("");
          }

          @Override
          public int size() {
            return own.size() + keys.size();
          }
        };
    return new Row(
        number,
        cells,
        column -> column < own.size() || value.apply(column).filter(Node::isNumber).isPresent());
  }

  private static String text(Node value) {
    if (value.isList()) {
      return value.items().stream()
          .map(item -> item.isSingle() ? item.text() : "{...}")
          .collect(Collectors.joining(";"));
    }
    return value.isObject() ? "{...}" : Words.trim(value.text());
  }
}
