package io.github.ers.workbench.contract;

import static io.github.ers.workbench.contract.Programs.NO_LIMIT;
import static io.github.ers.workbench.contract.Programs.numbers;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.ers.Deadline;
import io.github.ers.lp.LinearProgram;
import io.github.ers.lp.MipBackend;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

@ParameterizedClass(name = "{0}")
@MethodSource("backends")
class MipBackendContractTest {
  private static final int COLUMNS = 6;
  private static final int MOST = 3;

  @Parameter MipBackend backend;

  static List<Named<MipBackend>> backends() {
    return new Registered().mipBackends;
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "1e-8, 1e7", "1e8, 1e-9"})
  void findsWhatEnumerationFindsInAnyUnits(double rowUnit, double objectiveUnit) {
    for (int seed = 0; seed < 12; seed++) {
      LinearProgram program = random(new Random(seed), rowUnit, objectiveUnit);
      double optimum = enumerate(program, rowUnit);
      MipBackend.Solution solution = backend.solve(program, Deadline.NONE);

      if (optimum == -NO_LIMIT) {
        assertThat(solution).isEqualTo(new MipBackend.Solution(List.of(), -NO_LIMIT));
        continue;
      }
      assertThat(Programs.isFeasible(program, values(solution), 1e-8 * rowUnit)).isTrue();
      assertThat(solution.values()).allMatch(value -> value == Math.rint(value));
      assertThat(Programs.objective(program, values(solution)))
          .isCloseTo(optimum, within(1e-8 * objectiveUnit));
      assertThat(solution.bound()).isCloseTo(optimum, within(1e-7 * objectiveUnit));
    }
  }

  @Test
  void mixesWholeAndContinuousColumns() {
    // Each whole unit takes 2e6 and earns 3; what is left earns 1 for each 1e6.
    LinearProgram program =
        Programs.of(
            1, numbers(3, 1e-6), numbers(NO_LIMIT, NO_LIMIT), numbers(-NO_LIMIT, 2e6, 1, 5.5e6));

    assertThat(values(backend.solve(program, Deadline.NONE)))
        .containsExactly(numbers(2, 1.5e6), within(1e-3));
  }

  @Test
  void provesThatNoWholeNumberFits() {
    LinearProgram program = Programs.of(1, numbers(1), numbers(9), numbers(1, 3, 2));

    assertThat(backend.solve(program, Deadline.NONE))
        .isEqualTo(new MipBackend.Solution(List.of(), -NO_LIMIT));
  }

  @Test
  void provesNothingAboutAnUnboundedProgram() {
    LinearProgram program =
        Programs.of(2, numbers(1, 1), numbers(NO_LIMIT, NO_LIMIT), numbers(-NO_LIMIT, 1, -1, 1));

    assertThat(backend.solve(program, Deadline.NONE).bound()).isEqualTo(NO_LIMIT);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 3, 20})
  void keepsItsBoundValidWhenCancelled(int questions) {
    // Equations with a planted solution, which branch and bound takes hours to find.
    Random random = new Random(1);
    double[] planted = random.doubles(60).map(Math::rint).toArray();
    double[][] rows = new double[7][];
    for (int r = 0; r < rows.length; r++) {
      double[] row = random.ints(planted.length + 2, 0, 100).asDoubleStream().toArray();
      row[0] = IntStream.range(0, planted.length).mapToDouble(i -> planted[i] * row[i + 1]).sum();
      row[row.length - 1] = row[0];
      rows[r] = row;
    }
    double[] ones = DoubleStream.generate(() -> 1).limit(planted.length).toArray();
    LinearProgram program = Programs.of(planted.length, ones, ones, rows);

    assertThat(backend.solve(program, Registered.cancelledAfter(questions)).bound())
        .isGreaterThanOrEqualTo(Arrays.stream(planted).sum());
  }

  private static double[] values(MipBackend.Solution solution) {
    return solution.values().stream().mapToDouble(value -> value).toArray();
  }

  private static LinearProgram random(Random random, double rowUnit, double objectiveUnit) {
    double[][] rows = new double[4][];
    for (int r = 0; r < rows.length; r++) {
      rows[r] = random.ints(COLUMNS + 2, -2, 7).mapToDouble(value -> value * rowUnit).toArray();
      rows[r][0] = r == 0 ? (8 + random.nextInt(12)) * rowUnit : -NO_LIMIT;
      rows[r][COLUMNS + 1] = r == 0 ? rows[r][0] + rowUnit : (4.5 + random.nextInt(20)) * rowUnit;
    }
    double[] objective =
        random.doubles(COLUMNS, -1, 3).map(value -> value * objectiveUnit).toArray();
    return Programs.of(
        COLUMNS, objective, DoubleStream.generate(() -> MOST).limit(COLUMNS).toArray(), rows);
  }

  private static double enumerate(LinearProgram program, double rowUnit) {
    return IntStream.range(0, 1 << (2 * COLUMNS))
        .mapToObj(
            code ->
                IntStream.range(0, COLUMNS).mapToDouble(i -> (code >> (2 * i)) & MOST).toArray())
        .filter(values -> Programs.isFeasible(program, values, 1e-9 * rowUnit))
        .mapToDouble(values -> Programs.objective(program, values))
        .max()
        .orElse(-NO_LIMIT);
  }
}
