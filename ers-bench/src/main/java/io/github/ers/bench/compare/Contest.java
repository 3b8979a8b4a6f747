package io.github.ers.bench.compare;

import io.github.ers.BackendException;
import io.github.ers.Deadline;
import io.github.ers.InvalidInputException;
import io.github.ers.instance.Instance;
import io.github.ers.plan.Plan;
import io.github.ers.solver.Problem;
import io.github.ers.workbench.Monitor;
import io.github.ers.workbench.Workbench;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs entries one after another, so that each has the machine to itself. The points to watch are
 * found once and count towards nobody's time.
 */
public final class Contest {
  /** Small instances need far less, and on large ones more time hardly raises the limit on |C|. */
  private static final double SMALLEST_COVER_SECONDS = 2;

  private final Workbench workbench;
  private final Problem problem;
  private final Monitor monitor;
  private @Nullable SmallestCover smallestCover;

  private Contest(Workbench workbench, Problem problem, Monitor monitor) {
    this.workbench = workbench;
    this.problem = problem;
    this.monitor = monitor;
  }

  /**
   * Returns every entry's outcome, whatever happens to the others.
   *
   * @param starting hears of each entry before it runs
   * @throws io.github.ers.instance.UnwatchedException if the sensors cannot watch everything
   */
  public static Comparison run(
      Workbench workbench,
      Instance instance,
      List<Entry> entries,
      Consumer<Entry> starting,
      Monitor monitor) {
    Contest contest = new Contest(workbench, Problem.of(instance), monitor);
    List<Outcome> outcomes = new ArrayList<>();
    for (Entry entry : entries) {
      if (monitor.isCancelled()) {
        outcomes.add(
            new Outcome.Unsolved(entry, Outcome.Cause.SKIPPED, "interrupted before its turn"));
      } else {
        starting.accept(entry);
        outcomes.add(contest.attempt(entry));
      }
    }
    return new Comparison(outcomes, contest.smallestCover);
  }

  private Outcome attempt(Entry entry) {
    try {
      Plan plan = workbench.solve(problem, entry.options(), monitor);
      return new Outcome.Solved(
          entry,
          plan,
          Guarantee.of(problem.instance(), entry.options(), plan, this::smallestCover));
    } catch (InvalidInputException e) {
      return new Outcome.Unsolved(entry, Outcome.Cause.REFUSED, String.valueOf(e.getMessage()));
    } catch (BackendException e) {
      return new Outcome.Unsolved(entry, Outcome.Cause.FAILED, String.valueOf(e.getMessage()));
    } catch (RuntimeException | LinkageError | AssertionError | VirtualMachineError e) {
      // Someone else's solver can break in any way.
      return new Outcome.Unsolved(entry, Outcome.Cause.FAILED, e.toString());
    }
  }

  private int smallestCover() {
    if (smallestCover == null) {
      Deadline deadline = Deadline.NONE.within(SMALLEST_COVER_SECONDS).orWhen(monitor::isCancelled);
      smallestCover = SmallestCover.of(problem, workbench.backends(), deadline);
    }
    return smallestCover.atLeast();
  }
}
