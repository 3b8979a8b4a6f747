package io.github.ers.cli;

import io.github.ers.InvalidInputException;
import io.github.ers.io.file.WholeFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;

/** Checks where a command will write before it starts work that could then be lost. */
final class Outputs {
  private Outputs() {}

  /**
   * Refuses a file that cannot be written.
   *
   * @param flag the flag that named it, with its dashes
   * @param taken the command's inputs and other outputs, which it must not replace
   */
  static void requireWritable(String flag, Path file, Collection<Path> taken) {
    WholeFile.requireWritable(file);
    if (taken.stream().anyMatch(other -> isSame(file, other))) {
      throw new InvalidInputException(
          flag
              + " "
              + file
              + ": this command reads or writes that file already; choose another name");
    }
  }

  private static boolean isSame(Path first, Path second) {
    try {
      return Files.isSameFile(first, second);
    } catch (IOException notThereYet) {
      return first.toAbsolutePath().normalize().equals(second.toAbsolutePath().normalize());
    }
  }
}
