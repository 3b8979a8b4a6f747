package io.github.ers.workbench.config;

import io.github.ers.io.instance.InstanceFlags;
import io.github.ers.io.tree.Node;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A TOML file of flags, each under its own name. One file serves all commands, and each takes the
 * keys that it has flags for. A file that it names is relative to its own folder.
 */
public final class ConfigFile {
  private static final List<String> KEYS =
      Stream.of(
              SolveFlags.NAMES,
              InstanceFlags.NAMES,
              List.of("out", "report", "json", "solvers", "format"))
          .flatMap(List::stream)
          .toList();

  /** Two ways to say one thing, so a flag for either beats the key for the other. */
  private static final List<String> BUDGETS = List.of("budget", "budget-ratio");

  private final Path file;
  private final Node table;

  private ConfigFile(Path file, Node table) {
    this.file = file;
    this.table = table;
  }

  /** Reads a file, refusing an unknown key and a format that is newer than this release. */
  public static ConfigFile read(Path file) {
    Node table = Node.read(file);
    if (table.has("format")) {
      table.requireFormat("ers-config", 1);
    }
    return new ConfigFile(file, table.allowOnly(KEYS));
  }

  /** Returns the values of those of these keys that none of the given flags beats. */
  public Map<String, String> values(Collection<String> keys, Set<String> givenFlags) {
    Map<String, String> values = new LinkedHashMap<>();
    for (String key : table.keys()) {
      if (keys.contains(key)) {
        values.put(key, value(key, table.get(key)));
      }
    }
    values.keySet().removeAll(givenFlags);
    if (!Collections.disjoint(givenFlags, BUDGETS)) {
      BUDGETS.forEach(values::remove);
    }
    return values;
  }

  /** Returns the file or files that a key names; none where it is absent. */
  public List<Path> files(String key) {
    return table.find(key).stream()
        .flatMap(node -> node.isList() ? node.items().stream() : Stream.of(node))
        .map(this::file)
        .toList();
  }

  /** Tells whether a key is there and true. */
  public boolean isOn(String key) {
    return table.find(key).map(Node::bool).orElse(false);
  }

  /** Returns where a key stands, for a message. */
  public String place(String key) {
    return table.get(key).place();
  }

  private String value(String key, Node node) {
    return switch (key) {
      case "start", "targets" -> file(node).toString();
      // "hull" and "100x80" name no file.
      case "area" -> Files.exists(file(node)) ? file(node).toString() : node.text();
      default -> node.flagText();
    };
  }

  private Path file(Node name) {
    try {
      return file.resolveSibling(name.text());
    } catch (InvalidPathException impossible) {
      throw name.expected("the name of a file");
    }
  }
}
