package org.spinladder.validation.checks.infinite;

import static org.spinladder.validation.Tolerance.within;

import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.spinladder.model.infinite.InfiniteEngine;
import org.spinladder.model.infinite.UniformState;
import org.spinladder.phasediagram.infinite.InfiniteGap;
import org.spinladder.phasediagram.infinite.InfiniteGapSolver;
import org.spinladder.validation.Checks;
import org.spinladder.validation.Engines;
import org.spinladder.validation.Evidence;
import org.spinladder.validation.InTier;
import org.spinladder.validation.Tier;
import org.spinladder.validation.Tolerance;
import org.spinladder.validation.reference.ReferenceTable;

/** The edges that the excitations give, against the {@link Chords} to long unit cells. */
@Checks(OtherEnginesCheck.GROUP)
final class SecondRouteCheck {
  @Test
  @InTier(Tier.FULL)
  @DisplayName("Long cells confirm the edges of the 1/3 plateau of zigzag legs")
  void boundWalls(Engines engines, Evidence evidence) {
    InfiniteProblem problem = ReferenceRowsCheck.ZIGZAG;
    InfiniteGap gap = problem.gap(InfiniteGapSolver.of(engines.infinite()).tolerance(0.005));
    InfiniteEngine engine = engines.infinite().maxBondDimension(27);
    evidence.parameter("system", problem);
    Chords.of(gap.state(), "5/19", "9/31", engine).expect(Edge.LOWER, gap, evidence);
    Chords.of(gap.state(), "7/19", "11/31", engine).expect(Edge.UPPER, gap, evidence);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("org.spinladder.validation.checks.infinite.ReferenceRowsCheck#rowsOffTheMinimum")
  @InTier(Tier.FULL)
  @DisplayName("Long cells confirm the edges of the 1/2 plateau, and lie inside those of the table")
  void halfPlateau(ReferenceTable.Row row, Engines engines, Evidence evidence) {
    InfiniteProblem problem = InfiniteProblem.of(row.couplings(), row.text("fraction"));
    InfiniteGap gap = problem.gap(engines.infinite());
    UniformState plateau = problem.state(engines.infinite());
    InfiniteEngine engine = engines.infinite().maxBondDimension(60);
    Chords below = Chords.of(plateau, "15/31", "31/63", engine);
    Chords above = Chords.of(plateau, "16/31", "32/63", engine);
    below.expect(Edge.LOWER, gap, evidence);
    above.expect(Edge.UPPER, gap, evidence);
    String table = "the field in infinite.csv, which is therefore no edge";
    Tolerance none = within(0, "the true edge lies further inside than any chord");
    evidence.that("chord to 31/63", below.bound()).isAtLeast(row.number("from"), table, none);
    evidence.that("chord to 32/63", above.bound()).isAtMost(row.number("to"), table, none);
  }
}
