package org.spinladder.validation.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Method;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;

class QuickCheckTest {
  /** Of the sample's two cases one fails, and {@code ValidationTest} finds both on the summary. */
  @Test
  void countsEachCaseOfAMethodAsACheck() throws ClassNotFoundException {
    Class<?> sample = Class.forName("org.spinladder.validation.checks.sample.MixedSample");
    Method withCases =
        Arrays.stream(sample.getDeclaredMethods())
            .filter(method -> method.isAnnotationPresent(ParameterizedTest.class))
            .findFirst()
            .orElseThrow();
    assertThat(new QuickCheck(withCases).runIn(sample.getClassLoader(), 1))
        .isEqualTo(new QuickCheck.Result(Cell.WRONG_VALUE, 2));
  }
}
