package io.github.ers.io.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

class HtmlTest {
  @Test
  void escapesTextAndKeepsMarkup() {
    assertThat(Html.of("<p title='{}'>{}</p>", "'<\"&>", Html.of("<b>{}</b>", "{}")))
        .hasToString("<p title='&#39;&lt;&quot;&amp;&gt;'><b>{}</b></p>");
  }

  @Test
  void doesNotFillWhatAValueBringsAlong() {
    assertThat(Html.trusted("{{a}} {{b}}").fill(Map.of("a", "{{b}} $1\\", "b", "<")))
        .hasToString("{{b}} $1\\ &lt;");
  }
}
