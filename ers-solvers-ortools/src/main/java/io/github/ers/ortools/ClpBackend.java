package io.github.ers.ortools;

import io.github.ers.lp.LinearProgram;
import io.github.ers.lp.LpBackend;
import io.github.ers.lp.ScaledSession;
import io.github.ers.ortools.SimplexSession.Engine;

/** COIN-OR's simplex. It keeps to a time limit, but sees a cancellation only between solves. */
public final class ClpBackend implements LpBackend {
  public ClpBackend() {
    NativeCode.require();
  }

  @Override
  public Session open(LinearProgram program) {
    return new ScaledSession(program, scaled -> new SimplexSession(scaled, Engine.CLP, Engine.CLP));
  }
}
