package org.spinladder.validation.checks.effective.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.spinladder.validation.checks.effective.internal.Formulas.DEFINITIONS;

import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulasTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          commutator(T+(j), T-(j)) | 2 Tz(j)
          commutator(Tz(j), T+(j)) | T+(j)
          commutator(Tz(j), T-(j)) | -T-(j)
          anticommutator(Tz(j), T+(j)) | 0
          anticommutator(T+(j), T-(j)) | 1
          T+(j)^2 + T-(j)^2 + Tz(j)^2 | 1/4
          commutator(S+(j,u), S-(j,l)) | 0
          dot(j,u,j,l)^2 + dot(j,u,j,l)/2 | 3/16
          (1 + i)^2/sqrt2^3 | 1/2 i sqrt2
          i T+(j) + h.c. | i T+(j) - i T-(j)
          exp(i pi/2 m(j))^2 | -2 Tz(j)
          cos(pi/2 m(j)) | 1/2 - Tz(j)
          -J1^2 - 1/2 J2/Jperp | -J1^2 - 1/2 J2/Jperp
          1/(2 H + 2 Jperp) - 1/(Jperp + H) | -1/2/(Jperp + H)
          sum[L=1,2] L J(L) + 1 | 1 + J1 + 2 J2
          sum[j] (Tz(j+3) Tz(j+1) + Tz(j) Tz(j+2)) | 2 Tz(j) Tz(j+2)
          """)
  void evaluatesToTheNormalForm(String formula, String normalForm) {
    assertThat(DEFINITIONS.evaluate(formula)).hasToString(normalForm);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          J3 | 'J3' with 0 arguments is not defined
          m(j, 1) | takes the arguments
          (J1 + J2 | Expected ')'
          J1) | found ')'
          1/Tz(j) | Cannot divide
          Tz(1/2) | not a whole number
          cos(pi Tz(j)/2) | eigenvalues other than
          """)
  void aMistypedFormulaIsNeverGivenAValue(String formula, String cause) {
    assertThatThrownBy(() -> DEFINITIONS.evaluate(formula)).hasMessageContaining(cause);
  }

  @Test
  void aNewDefinitionReachesEveryFormulaThatUsesIt() {
    assertThat(DEFINITIONS.with("m(j) = 1\nH = 2").evaluate("H0"))
        .isEqualTo(DEFINITIONS.evaluate("Jperp (Tz(j) - 1/4) - 2"));
  }

  @Test
  void aDensityWindsAroundARingAndEndsWithAnOpenLadder() {
    Expression density = DEFINITIONS.evaluate("1 + Tz(j) Tz(j+2)");
    assertThat(Density.onOpenLadder(density, 3)).hasToString("3 + Tz(j) Tz(j+2)");
    assertThat(Density.onRing(density, 4)).hasToString("4 + 2 Tz(j) Tz(j+2) + 2 Tz(j+1) Tz(j+3)");
  }

  @Test
  void aRatioExistsOnlyBetweenMultiples() {
    Expression sum = DEFINITIONS.evaluate("J1 + J2");
    assertThat(DEFINITIONS.evaluate("(J1 + J2)/2").ratioTo(sum)).contains(BigFraction.ONE_HALF);
    assertThat(DEFINITIONS.evaluate("J1 + 2 J2").ratioTo(sum)).isEmpty();
  }

  @Test
  void onlyHermitianOperatorsAreListedWithTheirConjugatesJoined() {
    assertThat(ExpressionText.table("", DEFINITIONS.evaluate("J1 h(j,j+1) - J2")).csv())
        .isEqualTo("Operator,Coefficient\n$constant$,$-J2$\n$T+(j) T-(j+1) + h.c.$,$J1$\n");
    assertThatThrownBy(() -> ExpressionText.table("", DEFINITIONS.evaluate("T-(j)")))
        .hasMessageContaining("not Hermitian");
  }
}
