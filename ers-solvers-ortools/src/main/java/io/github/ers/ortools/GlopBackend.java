package io.github.ers.ortools;

import io.github.ers.lp.LinearProgram;
import io.github.ers.lp.LpBackend;
import io.github.ers.lp.ScaledSession;
import io.github.ers.ortools.SimplexSession.Engine;

/** OR-Tools' own simplex. It carries on from its last basis when columns are added. */
public final class GlopBackend implements LpBackend {
  public GlopBackend() {
    NativeCode.require();
  }

  @Override
  public Session open(LinearProgram program) {
    return new ScaledSession(
        program, scaled -> new SimplexSession(scaled, Engine.GLOP, Engine.GLOP_SCALED, Engine.CLP));
  }
}
