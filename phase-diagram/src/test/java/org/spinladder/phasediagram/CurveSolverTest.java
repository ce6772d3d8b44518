package org.spinladder.phasediagram;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.spinladder.model.Energy;
import org.spinladder.model.EnergyEngine;
import org.spinladder.model.Ladder;
import org.spinladder.model.RefusedException;

final class CurveSolverTest {
  private static final Ladder LADDER = Staircases.ladder(6);

  /** E = M², but too high by {@code excess} at M = 3, as after a start in a wrong pattern. */
  private static EnergyEngine stuckBy(double excess) {
    return (ladder, sector) ->
        Energy.of(sector.sz() * sector.sz() + (sector.sz() == 3 ? excess : 0), 1e-9, true);
  }

  @Test
  void aFurtherStartMendsAStuckSector() {
    MagnetizationCurve curve =
        MagnetizationCurve.using(stuckBy(2)).recheckingWith(stuckBy(3), stuckBy(0)).solve(LADDER);
    assertThat(curve.steps().get(3).energy()).isEqualTo(9);
    assertThat(curve.steps().get(3).recheck()).isEqualTo(Recheck.LOWERED);
    assertThat(curve.jumps()).isEmpty();
    assertThat(curve.converged()).isTrue();
  }

  @Test
  void twoStartsThatAgreeConfirmAJump() {
    MagnetizationCurve curve =
        MagnetizationCurve.using(stuckBy(2)).recheckingWith(stuckBy(2)).solve(LADDER);
    assertThat(curve.steps().get(3).recheck()).isEqualTo(Recheck.CONFIRMED);
    assertThat(curve.jumps()).containsExactly(new Jump(6, 2, 4));
    assertThat(curve.converged()).isTrue();
  }

  @Test
  void startsThatDisagreeLeaveTheLowestAndADoubt() {
    MagnetizationCurve curve =
        MagnetizationCurve.using(stuckBy(3)).recheckingWith(stuckBy(2), stuckBy(4)).solve(LADDER);
    assertThat(curve.steps().get(3).energy()).isEqualTo(11);
    assertThat(curve.converged()).isFalse();
  }

  @Test
  void aConvexCurveIsSolvedOnceAndAlikeOnAnyThreads() {
    List<Double> done = new ArrayList<>();
    CurveSolver solver = MagnetizationCurve.using(stuckBy(0)).recheckingWith(stuckBy(1));
    MagnetizationCurve curve =
        solver.threads(3).progress((share, status) -> done.add(share)).solve(LADDER);
    assertThat(done).hasSize(7).isSorted().endsWith(1.0);
    assertThat(curve.steps()).isEqualTo(solver.solve(LADDER).steps());
  }

  @Test
  void oneUnconvergedSectorMarksTheCurve() {
    EnergyEngine engine =
        (ladder, sector) -> Energy.of(sector.sz() * sector.sz(), 0, sector.sz() != 2);
    assertThat(MagnetizationCurve.using(engine).solve(LADDER).converged()).isFalse();
  }

  @Test
  void aRefusalReachesTheCallerUnwrapped() {
    RefusedException refusal = new RefusedException("Too large.");
    EnergyEngine engine =
        (ladder, sector) -> {
          throw refusal;
        };
    assertThatThrownBy(() -> MagnetizationCurve.using(engine).threads(2).solve(LADDER))
        .isSameAs(refusal);
  }
}
