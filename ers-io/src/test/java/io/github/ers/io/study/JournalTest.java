package io.github.ers.io.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.ers.InvalidInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JournalTest {
  @TempDir Path folder;

  @Test
  void aKillAtAnyByteLosesAtMostTheEntryBeingWritten() throws IOException {
    Path file = folder.resolve("journal.jsonl");
    try (Journal journal = Journal.open(file)) {
      journal.append("a", Map.of("error", "two\nlines, ε"));
      journal.append("b", Map.of());
    }
    byte[] whole = Files.readAllBytes(file);
    int lines = 0;
    for (int length = 0; length <= whole.length; length++) {
      lines += length > 0 && whole[length - 1] == '\n' ? 1 : 0;
      Files.write(file, Arrays.copyOf(whole, length));
      try (Journal journal = Journal.open(file)) {
        journal.append("c", Map.of());
      }
      List<String> expected = new ArrayList<>(List.of("a", "b").subList(0, Math.max(0, lines - 1)));
      expected.add("c");
      try (Journal journal = Journal.open(file)) {
        assertThat(journal.entries().keySet()).containsExactlyElementsOf(expected);
      }
    }
  }

  @Test
  void refusesASecondRun() {
    Path file = folder.resolve("journal.jsonl");
    Journal first = Journal.open(file);
    try (first) {
      assertThatThrownBy(() -> Journal.open(file)).hasMessageContaining("another run");
    }
  }

  @ParameterizedTest
  @CsvSource({"2,upgrade ERS", "1,line 2: is damaged"})
  void refusesWhatItCannotReadAndLeavesItAlone(int format, String message) throws IOException {
    String text = "{\"format\":\"ers-journal/" + format + "\"}\n{\"tri\n{";
    Path file = Files.writeString(folder.resolve("journal.jsonl"), text);
    assertThatThrownBy(() -> Journal.open(file))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
    assertThat(file).hasContent(text);
  }
}
