package org.spinladder.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.opentest4j.TestAbortedException;
import org.spinladder.exactdiag.ExactDiagonalization;
import org.spinladder.model.EnergyEngine;

/** The kit as its users meet it: our ED passes it, and refuses the ladders that are too long. */
final class EnergyEngineTestKitTest extends EnergyEngineTestKit {
  @Override
  protected EnergyEngine engine(double tolerance) {
    return ExactDiagonalization.withTolerance(tolerance).seed(5);
  }

  @Test
  void anEngineThatSupportsNothingFailsOneTestAndSkipsTheRest() {
    List<DynamicTest> tests =
        new EnergyEngineTestKit() {
          @Override
          protected EnergyEngine engine(double tolerance) {
            throw new UnsupportedOperationException();
          }
        }.checks().toList();
    assertThatThrownBy(tests.get(0).getExecutable()::execute)
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining("Nothing could be verified");
    assertThat(tests.subList(1, tests.size()))
        .isNotEmpty()
        .allSatisfy(
            test ->
                assertThatThrownBy(test.getExecutable()::execute)
                    .isInstanceOf(TestAbortedException.class));
  }
}
