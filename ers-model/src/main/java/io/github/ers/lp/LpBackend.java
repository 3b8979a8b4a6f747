package io.github.ers.lp;

import io.github.ers.Deadline;

/**
 * Solves linear programs, taking every column as continuous. Thread-safe; a failure or a size that
 * it cannot finish is a {@link io.github.ers.BackendException}.
 */
public interface LpBackend {
  /** Repeated solves of one program, on one thread at a time. */
  interface Session extends AutoCloseable {
    /** Solves the program as it now stands, with any columns added since the last solve. */
    LpSolution solve(Deadline deadline);

    @Override
    default void close() {}
  }

  /** Starts on a program that has all its rows. */
  Session open(LinearProgram program);

  /** Solves a program once. */
  default LpSolution solve(LinearProgram program, Deadline deadline) {
    try (Session session = open(program)) {
      return session.solve(deadline);
    }
  }
}
