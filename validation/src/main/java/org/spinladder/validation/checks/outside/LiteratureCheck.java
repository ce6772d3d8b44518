package org.spinladder.validation.checks.outside;

import static org.junit.jupiter.api.Named.named;

import java.util.stream.Stream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.spinladder.model.EnergyEngine;
import org.spinladder.model.Ladder;
import org.spinladder.reports.Captions;
import org.spinladder.validation.Checks;
import org.spinladder.validation.Engines;
import org.spinladder.validation.Evidence;
import org.spinladder.validation.Run;
import org.spinladder.validation.Tier;
import org.spinladder.validation.Tolerance;
import org.spinladder.validation.checks.Accuracy;
import org.spinladder.validation.checks.Estimate;
import org.spinladder.validation.checks.Problem;
import org.spinladder.validation.checks.SingleLeg;
import org.spinladder.validation.reference.ReferenceTable;
import org.spinladder.validation.reference.ReferenceTable.Row;

/** Every energy in {@code literature.csv}. Its critical coupling is a check of level crossings. */
@Checks("The engines reproduce outside values")
final class LiteratureCheck {
  private static final String ONE_LEG = "energy of one leg";
  private static final String PUBLISHED = "the accuracy of the published value";

  /** In rungs, of the plain ladder, rounded up. */
  private static final double CORRELATION_LENGTH = 3.3;

  static Stream<Named<Row>> finiteLadders() {
    return energies().filter(row -> finite(row) && !oneLeg(row)).map(LiteratureCheck::captioned);
  }

  static Stream<Named<Row>> legs() {
    return energies().filter(LiteratureCheck::oneLeg).map(LiteratureCheck::captioned);
  }

  static Stream<Row> infiniteLadders() {
    return energies().filter(row -> !finite(row));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("finiteLadders")
  @DisplayName("VMPS has the published energy")
  void finiteLadder(Row row, Run run, Engines engines, Evidence evidence) {
    Ladder ladder = ladder(row);
    // A ring needs the square of an open ladder's bond dimension.
    Accuracy accuracy = new Accuracy(ladder.rungs() < 10 ? 1e-11 : quickOrFull(run, 1e-5, 1e-8));
    int parts = row.text("quantity").equals("energy per spin") ? 2 * ladder.rungs() : 1;
    evidence.parameter("ladder", ladder);
    evidence
        .that(
            "E",
            Problem.of(ladder, row.integer("sz")).solvedBy(engines.underTest(accuracy.asked())))
        .isCloseTo(
            parts * row.number("value"),
            row.text("source"),
            accuracy.tolerance().plus(parts * row.number("accuracy"), PUBLISHED));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("legs")
  @DisplayName("VMPS has the published energy of a single leg")
  void leg(Row row, Run run, Engines engines, Evidence evidence) {
    Ladder ladder = ladder(row);
    Accuracy accuracy = new Accuracy(quickOrFull(run, 1e-7, 1e-10));
    int up = ladder.rungs() / 2 + row.integer("sz");
    evidence.parameter("one leg of", ladder);
    evidence
        .that("E", engines.vmps(accuracy.asked()).solve(SingleLeg.of(ladder), up))
        .isCloseTo(
            row.number("value"),
            row.text("source"),
            accuracy.tolerance().plus(row.number("accuracy"), PUBLISHED));
  }

  /**
   * The ends drop out of the difference of two lengths, up to two magnons that run between them.
   */
  @ParameterizedTest(name = "the plain ladder")
  @MethodSource("infiniteLadders")
  @DisplayName("VMPS has the published energy per spin of an infinite ladder")
  void infiniteLadder(Row row, Engines engines, Evidence evidence) {
    int shorter = 32;
    int longer = 48;
    Accuracy accuracy = new Accuracy(1e-9);
    EnergyEngine vmps = engines.underTest(accuracy.asked());
    Estimate bulk =
        Problem.of(Ladder.open(longer, row.couplings()), 0)
            .solvedBy(vmps)
            .minus(Problem.of(Ladder.open(shorter, row.couplings()), 0).solvedBy(vmps));
    int spins = 2 * (longer - shorter);
    Tolerance tolerance =
        accuracy
            .toleranceOf(2)
            .plus(Math.exp(-2 * shorter / CORRELATION_LENGTH), "exp(−2N/ξ) for the ends")
            .plus(spins * row.number("accuracy"), PUBLISHED);
    evidence.parameter("longer ladder", Ladder.open(longer, row.couplings()));
    evidence
        .that("E(N = 48) − E(N = 32), the energy of 32 bulk spins", bulk)
        .isCloseTo(spins * row.number("value"), row.text("source"), tolerance);
  }

  private static double quickOrFull(Run run, double quick, double full) {
    return run.tier() == Tier.QUICK ? quick : full;
  }

  private static Stream<Row> energies() {
    return ReferenceTable.named("literature.csv").rows().stream()
        .filter(row -> row.text("quantity").startsWith("energy"));
  }

  private static boolean finite(Row row) {
    return !row.text("rungs").equals("infinite");
  }

  private static boolean oneLeg(Row row) {
    return row.text("quantity").equals(ONE_LEG);
  }

  private static Ladder ladder(Row row) {
    return new Ladder(
        row.integer("rungs"), row.couplings(), Boolean.parseBoolean(row.text("periodic")));
  }

  private static Named<Row> captioned(Row row) {
    return named(Captions.of(ladder(row)), row);
  }
}
