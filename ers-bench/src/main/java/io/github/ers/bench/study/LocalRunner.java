package io.github.ers.bench.study;

import io.github.ers.bench.study.trial.Batch;
import io.github.ers.bench.study.trial.Result;
import io.github.ers.io.file.Words;
import io.github.ers.workbench.Workbench;
import java.util.function.Consumer;

/** Carries out trials in this process. */
public record LocalRunner(Workbench workbench, int jobs) implements TrialRunner {
  @Override
  public void run(Batch batch, Consumer<Result> results) {
    batch.run(workbench, results);
  }

  @Override
  public String description() {
    return "one process, " + Words.count(jobs, "job") + " at a time";
  }
}
