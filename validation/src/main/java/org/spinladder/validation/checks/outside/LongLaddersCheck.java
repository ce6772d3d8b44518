package org.spinladder.validation.checks.outside;

import static org.junit.jupiter.api.Named.named;

import java.util.stream.Stream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.spinladder.validation.Checks;
import org.spinladder.validation.Engines;
import org.spinladder.validation.Evidence;
import org.spinladder.validation.checks.Accuracy;
import org.spinladder.validation.checks.Problem;
import org.spinladder.validation.reference.LongLadder;

/** Ladders far beyond ED, against another DMRG code. */
@Checks("The engines reproduce outside values")
final class LongLaddersCheck {
  static Stream<Named<LongLadder>> rows() {
    return LongLadder.all().stream().map(row -> named(problem(row).toString(), row));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("rows")
  @DisplayName("VMPS has the energy of ITensor")
  void longLadder(LongLadder row, Engines engines, Evidence evidence) {
    Accuracy accuracy = new Accuracy(row.accuracy());
    evidence.parameter("problem", problem(row));
    evidence
        .that("E", problem(row).solvedBy(engines.underTest(accuracy.asked())))
        .isCloseTo(row.energy(), row.source(), accuracy.tolerance());
  }

  private static Problem problem(LongLadder row) {
    return Problem.of(row.ladder(), row.sz());
  }
}
