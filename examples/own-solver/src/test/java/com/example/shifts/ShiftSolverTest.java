package com.example.shifts;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.github.ers.instance.Instance;
import io.github.ers.instance.Sensor;
import io.github.ers.instance.Target;
import io.github.ers.plan.Plan;
import io.github.ers.solver.SolveOptions;
import io.github.ers.workbench.Workbench;
import org.junit.jupiter.api.Test;

class ShiftSolverTest {
  @Test
  void twoSensorsTakeTurnsUntilAllEnergyIsSpent() {
    Instance instance =
        Instance.builder()
            .sensor(Sensor.unplaced("a", 1))
            .sensor(Sensor.unplaced("b", 1))
            .target(Target.seenBy("gate", "a", "b"))
            .budget(3)
            .build();

    Plan plan = Workbench.create().solve(instance, SolveOptions.builder().solver("shifts").build());

    assertEquals(1 + 1 + 3, plan.lifetime(), 1e-6);
  }
}
