package org.spinladder.validation.checks.ed;

import static org.spinladder.validation.Tolerance.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.spinladder.exactdiag.spectroscopy.Crossing;
import org.spinladder.exactdiag.spectroscopy.LevelSpectroscopy;
import org.spinladder.exactdiag.spectroscopy.NamedLevel;
import org.spinladder.exactdiag.spectroscopy.Transition;
import org.spinladder.model.Couplings;
import org.spinladder.model.Energy;
import org.spinladder.model.Ladder;
import org.spinladder.reports.Table;
import org.spinladder.reports.figure.Axis;
import org.spinladder.reports.figure.Figure;
import org.spinladder.validation.Checks;
import org.spinladder.validation.Engines;
import org.spinladder.validation.Evidence;
import org.spinladder.validation.Run;
import org.spinladder.validation.checks.SingleLeg;
import org.spinladder.validation.reference.ReferenceTable;

/** A BKT point that is known to six digits. */
@Checks("Level crossings locate transitions")
final class LevelCrossingCheck {
  @Test
  @DisplayName("A Heisenberg leg dimerizes at J2/J1 = 0.2412")
  void heisenbergLeg(Run run, Engines engines, Evidence evidence) {
    List<Integer> sizes = new ArrayList<>();
    for (int spins = 10; spins <= run.size(18, 24); spins += 2) {
      sizes.add(spins);
    }
    evidence.parameter("spins", sizes);
    Transition transition =
        new LevelSpectroscopy(engines.exact(1e-9), NamedLevel.DIMER, NamedLevel.DOUBLET, 0.1, 0.4)
            .ofChains(
                sizes, (spins, j2) -> SingleLeg.of(Ladder.ring(spins, Couplings.of(0, 1, j2))));
    ReferenceTable.Row known =
        ReferenceTable.named("literature.csv").rows().stream()
            .filter(row -> row.text("quantity").equals("critical j2/j1 of one leg"))
            .findFirst()
            .orElseThrow();
    evidence
        .that(
            "J2/J1 at N = ∞",
            Energy.of(transition.coupling(), transition.error(), transition.converged()))
        .isCloseTo(
            known.number("value"),
            known.text("source"),
            within(transition.error(), "the extrapolation's own error")
                .plus(known.number("accuracy"), "that of the value"));
    evidence
        .that("the extrapolation's error", transition.error())
        .isAtMost(5e-4, "the accuracy that the method is to reach", within(0, "a plain bound"));
    evidence.attach(figure(transition, known.number("value")));
  }

  private static Figure figure(Transition transition, double known) {
    double[] x = transition.crossings().stream().mapToDouble(c -> Math.pow(c.size(), -2)).toArray();
    double[] y = transition.crossings().stream().mapToDouble(Crossing::coupling).toArray();
    double[] ends = {0, x[0]};
    double limit = transition.coupling();
    Table data = Table.of("Crossings and their limit", "spins", "j2OverJ1", "error", "converged");
    for (Crossing at : transition.crossings()) {
      data = data.row(at.size(), at.coupling(), at.error(), at.converged());
    }
    return Figure.of(
            "Singlet-triplet crossings of a Heisenberg leg",
            Axis.linear("1/N²"),
            Axis.linear("J2/J1"))
        .points("crossings", x, y)
        .line(
            "fit to the three largest rings",
            ends,
            new double[] {limit, limit + transition.slope() * x[0]})
        .guide("published", ends, new double[] {known, known})
        .withData(data.row("", limit, transition.error(), transition.converged()));
  }
}
