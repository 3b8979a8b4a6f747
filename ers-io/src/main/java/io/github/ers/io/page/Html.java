package io.github.ers.io.page;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Markup that is safe to put in a page. Text becomes markup only by being escaped. */
public final class Html {
  public static final Html EMPTY = new Html("");

  private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");

  private final String markup;

  private Html(String markup) {
    this.markup = markup;
  }

  /** Escapes text for an element's content or a quoted attribute, in HTML or SVG. */
  public static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&#39;");
  }

  /** Takes markup that this program made, such as a chart, as it is. */
  public static Html trusted(String markup) {
    return new Html(markup);
  }

  /** Fills each {@code {}} of the markup with the next value, escaped unless it is markup. */
  public static Html of(String markup, Object... values) {
    String[] parts = markup.split("\\{}", -1);
    if (parts.length != values.length + 1) {
      throw new IllegalArgumentException(values.length + " values do not fit " + markup);
    }
    StringBuilder filled = new StringBuilder(parts[0]);
    for (int i = 0; i < values.length; i++) {
      filled.append(markupOf(values[i])).append(parts[i + 1]);
    }
    return new Html(filled.toString());
  }

  public static Html join(List<Html> parts) {
    return new Html(parts.stream().map(Html::toString).collect(Collectors.joining("\n")));
  }

  /** Returns a resource that lies beside a class. */
  public static Html resource(Class<?> owner, String name) {
    try (InputStream in = Objects.requireNonNull(owner.getResourceAsStream(name), name)) {
      return new Html(new String(in.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Fills each <code>{{name}}</code> in one pass, with values escaped unless they are markup. */
  public Html fill(Map<String, ?> values) {
    return new Html(
        SLOT.matcher(markup)
            .replaceAll(
                slot ->
                    Matcher.quoteReplacement(
                        markupOf(
                            Objects.requireNonNull(values.get(slot.group(1)), slot.group())))));
  }

  private static String markupOf(Object value) {
    return value instanceof Html html ? html.markup : escape(value.toString());
  }

  @Override
  public String toString() {
    return markup;
  }
}
