package io.github.ers.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyCommandTest {
  @TempDir Path folder;

  @Test
  void studiesAFieldThatGenerateWrote() throws IOException {
    Path field = folder.resolve("field.json");
    assertThat(
            Cli.run("generate", "--sensors", 12, "--field", "150x150", "--out", field).succeeded())
        .contains("12 sensors");
    Path study =
        Files.writeString(
            folder.resolve("mine.toml"), "instances.file = 'field.json'\nsolvers.solver = 'gk'");
    Path out = folder.resolve("out");
    assertThat(Cli.run("study", study, "--runs", 2, "--out", out).succeeded())
        .contains("report.html");
    assertThat(Files.readAllLines(out.resolve("trials.csv"))).hasSize(3);
    assertThat(Cli.run("study", study, "--runs", 2, "--out", out).err()).contains("2 of 2 trials");
    assertThat(Cli.run("study", study, "--runs", 1, "--out", out).refused(2)).contains("--runs");
  }

  @Test
  void refusesBadUsageBeforeMakingAFolder() {
    Path out = folder.resolve("out");
    assertThat(Cli.run("study", "gap", "--out", out).refused(2)).contains("did you mean \"gaps\"");
    assertThat(Cli.run("study", "gaps").refused(2)).contains("--out");
    assertThat(Cli.run("study", "gaps", "--out", out, "--jobs", 0).refused(2)).contains("--jobs");
    assertThat(Cli.run("generate", "--sensors", 5, "--out", out).refused(2))
        .contains("--ignore-holes");
    assertThat(out).doesNotExist();
  }
}
