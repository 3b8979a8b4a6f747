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
