package org.spinladder.validation.checks.ed;

import static org.spinladder.validation.Tolerance.within;

import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.spinladder.exactdiag.ExactDiagonalization;
import org.spinladder.exactdiag.Level;
import org.spinladder.model.Couplings;
import org.spinladder.model.Energy;
import org.spinladder.model.Ladder;
import org.spinladder.model.Sector;
import org.spinladder.validation.Checks;
import org.spinladder.validation.Engines;
import org.spinladder.validation.Evidence;
import org.spinladder.validation.InTier;
import org.spinladder.validation.Tier;
import org.spinladder.validation.checks.Accuracy;
import org.spinladder.validation.checks.Problem;
import org.spinladder.validation.reference.ReferenceTable;
import org.spinladder.validation.reference.SmallLadder;

/** Levels that other codes have found. */
@Checks("Exact diagonalization agrees with other codes")
final class ReferenceLevelsCheck {
  private static final Couplings FRUSTRATED = Couplings.of(1, 1, 0.6);
  private static final double ASKED = 1e-10;

  @Test
  @DisplayName("A hundred sectors have the tabulated dimensions and levels, with multiplicity")
  void smallLadders(Engines engines, Evidence evidence) {
    for (SmallLadder row : SmallLadder.all()) {
      Problem problem = new Problem(row.ladder(), row.sector());
      evidence.equal(
          "dimension of " + problem,
          ExactDiagonalization.dimension(row.ladder(), row.sector()),
          BigInteger.valueOf(row.dimension()),
          row.source());
      List<Level> levels =
          engines.exact(ASKED).levels(row.ladder(), row.sector(), row.levels().size());
      for (int i = 0; i < row.levels().size(); i++) {
        evidence
            .that("level %s of %s".formatted(i + 1, problem), levels.get(i))
            .isCloseTo(
                row.levels().get(i),
                row.source(),
                within(ASKED, "the accuracy asked").plus(1e-10, "that of the table"));
      }
    }
  }

  @Test
  @DisplayName("Heisenberg rings have the published energies")
  void publishedRings(Engines engines, Evidence evidence) {
    for (ReferenceTable.Row row : ReferenceTable.named("literature.csv").rows()) {
      if (row.text("periodic").equals("true") && row.number("jperp") != 0) {
        Ladder ring =
            Ladder.ring(
                row.integer("rungs"),
                Couplings.of(row.number("jperp"), row.number("j1"), row.number("j2")));
        int spins = row.text("quantity").equals("energy per spin") ? 2 * ring.rungs() : 1;
        Problem problem = new Problem(ring, Sector.sz(row.integer("sz")).withMomentum(0));
        evidence
            .that("E at " + problem, problem.solvedBy(engines.exact(ASKED)))
            .isCloseTo(
                spins * row.number("value"),
                row.text("source"),
                within(ASKED, "the accuracy asked")
                    .plus(spins * row.number("accuracy"), "that of the value"));
      }
    }
  }

  @Test
  @DisplayName("Frustrated ladders of 24 spins have the energies that XDiag finds")
  void twelveRungs(Engines engines, Evidence evidence) {
    Problem open = Problem.of(Ladder.open(12, FRUSTRATED), 0);
    Problem ring = new Problem(Ladder.ring(12, FRUSTRATED), Sector.sz(0).even().withMomentum(0));
    for (Problem problem : List.of(open, ring)) {
      evidence
          .that("E at " + problem, problem.solvedBy(engines.exact(ASKED)))
          .isCloseTo(
              problem.ladder().periodic() ? -13.051758160232 : -12.812177542376,
              "XDiag 0.5",
              within(ASKED, "the accuracy asked").plus(1e-10, "that of XDiag's values"));
    }
  }

  @Test
  @InTier(Tier.FULL)
  @DisplayName("On an open ladder of 28 spins, VMPS finds the same energy")
  void fourteenRungs(Engines engines, Evidence evidence) {
    Problem problem = Problem.of(Ladder.open(14, FRUSTRATED), 0);
    evidence.parameter("problem", problem);
    Accuracy accuracy = new Accuracy(1e-8);
    Energy exact = problem.solvedBy(engines.exact(accuracy.asked()));
    evidence
        .that("E by ED", exact)
        .isCloseTo(
            problem.solvedBy(engines.vmps(accuracy.asked())),
            "VMPS",
            accuracy.tolerance().plus(exact.error(), "the error of ED"));
  }
}
