package io.github.ers.bench.speed;

import io.github.ers.coverage.Coverage;
import io.github.ers.coverage.Witnesses;
import io.github.ers.instance.Instance;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** From discs to reduced points, on one thread. */
public class GeometryBenchmark extends Timed {
  @Param({"500", "5000"})
  public int sensors;

  private Instance instance;

  @Setup
  public void draw() {
    instance = Fields.atPaperDensity(sensors);
  }

  @Benchmark
  public Coverage reducedPoints() {
    return Witnesses.reduced(instance, 1);
  }
}
