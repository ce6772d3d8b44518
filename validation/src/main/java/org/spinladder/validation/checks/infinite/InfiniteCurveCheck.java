package org.spinladder.validation.checks.infinite;

import static org.spinladder.validation.Tolerance.within;

import java.util.List;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.spinladder.model.Couplings;
import org.spinladder.model.infinite.Filling;
import org.spinladder.model.infinite.InfiniteLadder;
import org.spinladder.phasediagram.infinite.InfiniteCurve;
import org.spinladder.phasediagram.infinite.InfiniteCurveSolver;
import org.spinladder.reports.Captions;
import org.spinladder.validation.Checks;
import org.spinladder.validation.Engines;
import org.spinladder.validation.Evidence;
import org.spinladder.validation.InTier;
import org.spinladder.validation.Tier;

/** Whole magnetization curves that are known in closed form. */
@Checks(SolvableChainsCheck.GROUP)
final class InfiniteCurveCheck {
  private static final int FIELDS = 200;

  @Test
  @InTier(Tier.FULL)
  @DisplayName("XX legs have M(h) = (2/π) arcsin h at every field, with no plateau and no jump")
  void freeFermions(Engines engines, Evidence evidence) {
    InfiniteCurve curve = curve(new XxzChain(0).legs(), engines, evidence);
    String source = "free fermions with the band cos k";
    for (int i = 0; i <= FIELDS; i++) {
      double field = (double) i / FIELDS;
      evidence
          .that("M at h = " + field, curve.magnetization(field))
          .isCloseTo(
              2 / Math.PI * Math.asin(field), source, within(2e-3, "what the curve promises"));
    }
    evidence.equal("plateaux", curve.plateaux(), List.of(), source);
    evidence.equal("jumps", curve.jumps(), List.of(), source);
  }

  @Test
  @InTier(Tier.FULL)
  @DisplayName("At J× = J1 the curve is two jumps, at J⊥ and J⊥ + 2J1, and the 1/2 plateau")
  void staircase(Engines engines, Evidence evidence) {
    InfiniteCurve curve = curve(ExactFieldsCheck.CROSSED, engines, evidence);
    String source = ExactFieldsCheck.RUNGS;
    evidence.equal(
        "plateaux",
        curve.plateaux().stream().map(InfiniteCurve.Plateau::fraction).toList(),
        List.of(new Filling(1, 2)),
        source);
    evidence.equal(
        "magnetizations at the ends of the jumps",
        curve.jumps().stream()
            .map(jump -> List.of(jump.from().value(), jump.to().value()))
            .toList(),
        List.of(List.of(0.0, 0.5), List.of(0.5, 1.0)),
        source);
    Couplings j = ExactFieldsCheck.CROSSED;
    for (InfiniteCurve.Jump jump : curve.jumps()) {
      evidence
          .that("field of the jump to " + jump.to().value(), jump.field().value())
          .isCloseTo(
              j.jperp() + (jump.to().value() > 0.5 ? 2 * j.j1() : 0),
              source,
              ExactFieldsCheck.EIGENVALUE);
    }
  }

  private static InfiniteCurve curve(Couplings couplings, Engines engines, Evidence evidence) {
    InfiniteCurve curve =
        InfiniteCurveSolver.of(engines.infinite()).solve(new InfiniteLadder(couplings));
    evidence.parameter("system", Captions.ofInfinite(couplings));
    evidence.equal("converged", curve.converged(), true, "the default settings suffice");
    return curve;
  }
}
