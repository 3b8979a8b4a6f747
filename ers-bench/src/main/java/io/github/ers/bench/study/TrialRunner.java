package io.github.ers.bench.study;

import io.github.ers.bench.study.trial.Batch;
import io.github.ers.bench.study.trial.Result;
import io.github.ers.instance.Require;
import java.util.function.Consumer;

/** Where a study's trials are carried out. */
public interface TrialRunner {
  /** Each job is a thread. */
  int MOST_JOBS = 10_000;

  /** Returns the value of --jobs, or refuses it. */
  static int checkJobs(int jobs) {
    Require.that(jobs >= 1 && jobs <= MOST_JOBS, "--jobs", jobs, "1 to " + MOST_JOBS);
    return jobs;
  }

  /** Returns how many batches it takes at once. */
  int jobs();

  /**
   * Carries out a batch and hands over one result for each of its trials before it returns. It is
   * called from {@link #jobs} threads. An exception ends the study, which can then be resumed.
   */
  void run(Batch batch, Consumer<Result> results);

  /** Returns a few words on it for the report. */
  String description();
}
