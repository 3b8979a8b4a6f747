package io.github.ers.bench.study;

import io.github.ers.InvalidInputException;
import io.github.ers.bench.study.trial.Result;
import io.github.ers.io.file.Words;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Recorded trials that a user may want to run again. */
public enum Redo {
  FAILED,
  CUT_SHORT;

  /** Returns the kinds that the values of --redo name. */
  public static Set<Redo> of(List<String> words) {
    return words.stream().map(Redo::named).collect(Collectors.toSet());
  }

  private static Redo named(String word) {
    return switch (word) {
      case "failed" -> FAILED;
      case "cut-short" -> CUT_SHORT;
      default ->
          throw new InvalidInputException(
              "--redo is " + Words.quote(word) + "; give failed or cut-short");
    };
  }

  boolean includes(Result result) {
    return this == FAILED ? result.hasFailed() : result.wasCutShort();
  }
}
