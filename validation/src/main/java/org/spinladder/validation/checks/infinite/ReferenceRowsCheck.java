package org.spinladder.validation.checks.infinite;

import static org.junit.jupiter.api.Named.named;
import static org.spinladder.validation.Tolerance.within;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.spinladder.model.Couplings;
import org.spinladder.model.Energy;
import org.spinladder.model.infinite.Excitation;
import org.spinladder.model.infinite.ExcitationKind;
import org.spinladder.model.infinite.UniformState;
import org.spinladder.phasediagram.gap.PlateauVerdict;
import org.spinladder.phasediagram.infinite.InfiniteGap;
import org.spinladder.phasediagram.infinite.InfiniteGapSolver;
import org.spinladder.phasediagram.infinite.PlateauEdge;
import org.spinladder.validation.Checks;
import org.spinladder.validation.Engines;
import org.spinladder.validation.Evidence;
import org.spinladder.validation.InTier;
import org.spinladder.validation.Tier;
import org.spinladder.validation.checks.Accuracy;
import org.spinladder.validation.reference.ReferenceTable;

/** Every row of {@code infinite.csv}, with the default settings of the engine and the analysis. */
@Checks(ReferenceRowsCheck.GROUP)
final class ReferenceRowsCheck {
  static final String GROUP = "The infinite ladder has the outside values";

  /** Two walls of Sz = −1/3 bind here, and their pair leaves the plateau first. */
  static final InfiniteProblem ZIGZAG = InfiniteProblem.of(Couplings.of(0, 1, 0.7265), "1/3");

  private static final ReferenceTable TABLE = ReferenceTable.named("infinite.csv");

  /** What the default engine aims at, in units of the exchange. */
  private static final double DEFAULT_AIM = 1e-8;

  /** Half the last digit of a momentum in the table. */
  private static final double MOMENTUM_ROUNDING = 0.005;

  static Stream<Named<ReferenceTable.Row>> rows() {
    return TABLE.rows().stream().map(row -> named(problem(row).toString(), row));
  }

  static Stream<Named<ReferenceTable.Row>> rowsOfEdges() {
    return rows().filter(row -> row.getPayload().text("momentum").isEmpty());
  }

  static Stream<Named<ReferenceTable.Row>> rowsOffTheMinimum() {
    return rows().filter(row -> !row.getPayload().text("momentum").isEmpty());
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("rows")
  @InTier(Tier.FULL)
  @DisplayName("The energy per rung is that of the table")
  void energy(ReferenceTable.Row row, Engines engines, Evidence evidence) {
    InfiniteProblem problem = problem(row);
    evidence
        .that("e at " + problem, problem.state(engines.infinite()))
        .isCloseTo(
            row.number("energy"),
            row.text("energySource"),
            new Accuracy(DEFAULT_AIM * problem.system().exchange())
                .tolerance()
                .plus(row.number("energyAccuracy"), "the accuracy of the row"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("rowsOfEdges")
  @InTier(Tier.FULL)
  @DisplayName("The plateau is open, and has the edges of the table")
  void edges(ReferenceTable.Row row, Engines engines, Evidence evidence) {
    KnownPlateau known =
        new KnownPlateau(
            problem(row),
            row.number("from"),
            row.number("to"),
            row.number("edgeAccuracy"),
            TABLE.source());
    known.expect(known.problem().gap(engines.infinite()), evidence);
  }

  /** {@link SecondRouteCheck} shows without any band that the table's edges lie too far out. */
  @ParameterizedTest(name = "{0}")
  @MethodSource("rowsOffTheMinimum")
  @DisplayName(
      "Where the table missed the minima of the bands, it has their values at its momentum")
  void bands(ReferenceTable.Row row, Engines engines, Evidence evidence) {
    InfiniteGap gap = problem(row).gap(engines.infinite());
    evidence.equal("verdict", gap.verdict(), PlateauVerdict.OPEN, TABLE.source());
    expectBand(gap.state(), gap.lower(), row.number("from"), row, evidence);
    expectBand(gap.state(), gap.upper(), row.number("to"), row, evidence);
  }

  /** Single walls alone would make it 0.71 wide. */
  @Test
  @DisplayName("The 1/3 plateau of zigzag legs is 0.549 wide, since a pair of walls closes it")
  void boundWalls(Engines engines, Evidence evidence) {
    double asked = 0.01;
    InfiniteGap gap =
        ZIGZAG.gap(InfiniteGapSolver.of(InfiniteProblem.modest(engines)).tolerance(asked));
    evidence
        .that(
            "width at " + ZIGZAG,
            Energy.of(gap.width().value(), gap.width().error(), gap.converged()))
        .isCloseTo(
            0.549,
            TABLE.source(),
            within(asked, "what was asked for").plus(1e-3, "the last digit"));
    evidence.equal(
        "Sz at the lower edge",
        gap.lower().excitation().map(lowest -> Math.round(3 * lowest.kind().sz()) + "/3"),
        Optional.of("-2/3"),
        TABLE.source());
  }

  private static void expectBand(
      UniformState state,
      PlateauEdge edge,
      double field,
      ReferenceTable.Row row,
      Evidence evidence) {
    ExcitationKind kind = edge.excitation().orElseThrow().kind();
    double k = row.number("momentum");
    List<Excitation> ends = state.band(kind, k - MOMENTUM_ROUNDING, k + MOMENTUM_ROUNDING);
    double first = ends.get(0).energy() / kind.sz();
    double second = ends.get(1).energy() / kind.sz();
    evidence
        .that("ε/Sz at k = %sπ for Sz = %s".formatted(k, kind.sz()), (first + second) / 2)
        .isCloseTo(
            field,
            TABLE.source(),
            within(row.number("edgeAccuracy"), "the accuracy of the row")
                .plus(Math.abs(first - second) / 2, "the band's change within the rounding of k"));
  }

  private static InfiniteProblem problem(ReferenceTable.Row row) {
    return InfiniteProblem.of(row.couplings(), row.text("fraction"));
  }
}
