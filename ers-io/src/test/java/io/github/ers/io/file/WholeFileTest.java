package io.github.ers.io.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.ers.InvalidInputException;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WholeFileTest {
  @TempDir Path folder;

  @Test
  void aFailureLeavesTheEarlierFileAndNoOther() {
    Path file = folder.resolve("new/plan.json");
    WholeFile.write(file, "earlier");
    assertThatThrownBy(
            () ->
                WholeFile.write(
                    file,
                    out -> {
                      out.write("half".repeat(10_000));
                      throw new IOException("No space left on device");
                    }))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("plan.json", "No space left");
    assertThat(file).hasContent("earlier");
    assertThat(file.getParent().toFile().list()).containsExactly("plan.json");
    WholeFile.write(file, "later");
    assertThat(file).hasContent("later");
  }

  @Test
  void aPlaceThatCannotBeAFileIsRefusedBeforehand() {
    WholeFile.write(folder.resolve("file"), "");
    assertThatThrownBy(() -> WholeFile.requireWritable(folder)).hasMessageContaining("is a folder");
    assertThatThrownBy(() -> WholeFile.requireWritable(folder.resolve("file/below/plan.json")))
        .hasMessageContaining("not a folder");
  }

  @Test
  void textIsNeverAFormulaAndNumbersStayNumbers() {
    assertThat(CsvText.line("=A1", "+1", "-1", "@x", " =1", "\tx", -1.5, -2, Double.NaN, "a-b"))
        .isEqualTo("'=A1,'+1,'-1,'@x,' =1,'\tx,-1.5,-2,,a-b\n");
  }
}
