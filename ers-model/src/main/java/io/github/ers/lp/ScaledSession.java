package io.github.ers.lp;

import io.github.ers.Deadline;
import io.github.ers.Internal;
import org.jspecify.annotations.Nullable;

/** Gives a backend's own session the program in good units, and its caller the answer in theirs. */
@Internal
public final class ScaledSession implements LpBackend.Session {
  private final LinearProgram source;
  private final LpBackend backend;
  private @Nullable ScaledProgram scaled;
  private LpBackend.@Nullable Session session;

  public ScaledSession(LinearProgram source, LpBackend backend) {
    this.source = source;
    this.backend = backend;
  }

  @Override
  public LpSolution solve(Deadline deadline) {
    if (deadline.shouldStop()) {
      return LpSolution.without(LpSolution.Outcome.STOPPED);
    }
    // Solvers crash on a program without columns, or call it abnormal.
    if (source.columns().isEmpty()) {
      return source.rows().stream().allMatch(row -> row.lower() <= 0 && row.upper() >= 0)
          ? LpSolution.optimal(0, new double[0], new double[source.rows().size()])
          : LpSolution.without(LpSolution.Outcome.INFEASIBLE);
    }
    // Not at opening, because the columns that set the scale may come after it.
    if (scaled == null) {
      scaled = ScaledProgram.continuous(source);
    }
    LinearProgram program = scaled.program();
    if (session == null) {
      session = backend.open(program);
    }
    return scaled.restore(session.solve(deadline));
  }

  @Override
  public void close() {
    if (session != null) {
      session.close();
      session = null;
    }
  }
}
