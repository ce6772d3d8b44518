package org.spinladder.phasediagram.infinite;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.spinladder.model.Couplings;
import org.spinladder.model.Parity;
import org.spinladder.model.RefusedException;
import org.spinladder.model.infinite.Cat;
import org.spinladder.model.infinite.ExcitationKind;
import org.spinladder.model.infinite.Filling;
import org.spinladder.model.infinite.InfiniteLadder;

final class DispersionSolverTest {
  private static final InfiniteLadder LADDER = new InfiniteLadder(Couplings.of(1, 1, 0));
  private static final Filling ZERO = new Filling(0, 1);

  /** A singlet at 1.5 is bound where that lies below the pairs: for k > 0.7264. */
  private static final Map<ExcitationKind, DoubleUnaryOperator> MAGNONS =
      Map.of(
          magnon(-1, Parity.ODD), DispersionSolverTest::triplon,
          magnon(0, Parity.ODD), DispersionSolverTest::triplon,
          magnon(1, Parity.ODD), DispersionSolverTest::triplon,
          magnon(0, Parity.EVEN), k -> Math.min(1.5, lowestPair(k) + 0.02),
          magnon(1, Parity.EVEN), k -> lowestPair(k) + 0.02);

  @Test
  void listsTheTripletFirstAndDropsAKindThatIsNeverBound() {
    Dispersion dispersion = solver(MAGNONS, 1, 9).solve(LADDER, ZERO);
    assertThat(dispersion.multiplets()).extracting(List::size).containsExactly(3, 1);
    assertThat(dispersion.bands())
        .extracting(Band::kind)
        .containsExactly(
            magnon(1, Parity.ODD),
            magnon(0, Parity.ODD),
            magnon(-1, Parity.ODD),
            magnon(0, Parity.EVEN));
    assertThat(dispersion.toCsv().lines())
        .hasSize(1 + 4 * 21)
        .element(1)
        .asString()
        .startsWith("1,1.0,0,false,odd,false,0.0,1.6");
  }

  @Test
  void marksOnlyWhatCanDecayWithItsOwnParity() {
    List<Band> bands = solver(MAGNONS, 1, 9).solve(LADDER, ZERO).bands();
    assertThat(bands).extracting(Band::boundPair).containsExactly(false, false, false, true);
    assertThat(bands.get(0).points()).noneMatch(Band.Point::inContinuum);
    assertThat(bands.get(3).points()).allMatch(p -> p.inContinuum() == (p.momentum() < 0.7264));
    assertThat(bands.get(3).points().get(0).error()).isGreaterThanOrEqualTo(0.02);
  }

  @Test
  void refinesUntilTheToleranceAndNoFurther() {
    Dispersion dispersion = solver(MAGNONS, 1, 9).tolerance(2e-5).solve(LADDER, ZERO);
    assertThat(dispersion.converged()).isTrue();
    // Level 6 is the first whose distance from the one before last, 1e-5, is within the tolerance.
    assertThat(dispersion.state().bondDimension()).isEqualTo(6);
    assertThat(dispersion.bands().get(0).points())
        .allSatisfy(
            p -> assertThat(p.energy()).isCloseTo(triplon(p.momentum()), within(p.error())));
  }

  @Test
  void saysSoIfTheCapComesFirst() {
    assertThat(solver(MAGNONS, 1, 3).solve(LADDER, ZERO).converged()).isFalse();
    Dispersion single = solver(MAGNONS, 1, 1).solve(LADDER, ZERO);
    assertThat(single.converged()).isFalse();
    assertThat(single.error()).isInfinite();
  }

  @Test
  void theContinuumSpansAllSplitsEvenIfOneMomentumIsAskedFor() {
    Dispersion dispersion = solver(MAGNONS, 1, 9).momenta(0.37).solve(LADDER, ZERO);
    assertThat(dispersion.bands().get(0).points())
        .extracting(Band.Point::momentum)
        .containsExactly(0.37);
    assertThat(dispersion.continua()).hasSize(1);
    // Splits lie 1/240 from the best at most, which costs 1.2 (π/240)²/2 = 1e-4; the spline less.
    for (Dispersion.Slice slice : dispersion.continua().get(0).slices()) {
      assertThat(slice.lower()).isCloseTo(lowestPair(slice.momentum()), within(2e-4));
      assertThat(slice.upper()).isCloseTo(4 - lowestPair(slice.momentum()), within(2e-4));
    }
  }

  @Test
  void wallsSetTheFieldAndHideTheMagnonThatIsTwoOfThem() {
    Map<ExcitationKind, DoubleUnaryOperator> bands =
        Map.of(
            new ExcitationKind(0.5, 1, false, Optional.empty()), k -> 0.7 + 0.1 * cos(PI * k),
            new ExcitationKind(-0.5, 1, false, Optional.empty()), k -> -0.3 + 0.1 * cos(PI * k),
            new ExcitationKind(1, 0, false, Optional.empty()), k -> 1.41 - 0.2 * cos(PI * k / 2));
    Dispersion dispersion = solver(bands, 2, 9).solve(LADDER, new Filling(1, 2));
    assertThat(dispersion.bands()).extracting(band -> band.kind().sz()).containsExactly(0.5, -0.5);
    // The edges are 0.4/0.5 and 0.6/0.5, and the errors of the two walls cancel.
    assertThat(dispersion.field()).isCloseTo(1, within(1e-12));
  }

  @Test
  void aCatStateHasNoBands() {
    Dispersion dispersion =
        DispersionSolver.of(ClosedFormEngine.ofBands(MAGNONS, 1, Cat.CHIRALITY, 9))
            .solve(LADDER, ZERO);
    assertThat(dispersion.bands()).isEmpty();
    assertThat(dispersion.converged()).isFalse();
  }

  @Test
  void refusesWhatItCannotMean() {
    DispersionSolver solver = solver(MAGNONS, 1, 1);
    assertThatThrownBy(() -> solver.points(1)).isInstanceOf(RefusedException.class);
    assertThatThrownBy(() -> solver.momenta(1.1)).isInstanceOf(RefusedException.class);
    assertThatThrownBy(() -> solver.momenta()).isInstanceOf(RefusedException.class);
    assertThatThrownBy(() -> solver.tolerance(0)).isInstanceOf(RefusedException.class);
  }

  /** Two of these span 2 ± 1.2 cos(πk/2), so that one lies above the lowest pairs near k = 0. */
  private static double triplon(double k) {
    return 1 + 0.6 * cos(PI * k);
  }

  private static double lowestPair(double k) {
    return 2 - 1.2 * cos(PI * k / 2);
  }

  private static ExcitationKind magnon(int sz, Parity parity) {
    return new ExcitationKind(sz, 0, false, Optional.of(parity));
  }

  private static DispersionSolver solver(
      Map<ExcitationKind, DoubleUnaryOperator> bands, int cell, int levels) {
    return DispersionSolver.of(ClosedFormEngine.ofBands(bands, cell, Cat.NONE, levels));
  }
}
