package io.github.ers.lp;

import io.github.ers.Deadline;
import io.github.ers.Internal;
import java.util.List;
import java.util.stream.IntStream;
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
    if (source.columns().stream().allMatch(column -> column.rows().length == 0)) {
      return withoutEntries();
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

  /** Solves a program whose matrix is empty, which some solvers refuse or call abnormal. */
  private LpSolution withoutEntries() {
    if (source.rows().stream().anyMatch(row -> row.lower() > 0 || row.upper() < 0)) {
      return LpSolution.without(LpSolution.Outcome.INFEASIBLE);
    }
    List<LinearProgram.Column> columns = source.columns();
    double[] values =
        columns.stream().mapToDouble(c -> c.objective() > 0 ? c.upper() : 0).toArray();
    double objective =
        IntStream.range(0, values.length)
            .mapToDouble(i -> values[i] * columns.get(i).objective())
            .sum();
    return Double.isFinite(objective)
        ? LpSolution.optimal(objective, values, new double[source.rows().size()])
        : LpSolution.without(LpSolution.Outcome.UNBOUNDED);
  }

  @Override
  public void close() {
    if (session != null) {
      session.close();
      session = null;
    }
  }
}
