package org.spinladder.validation.checks.ed;

import static org.spinladder.validation.Tolerance.within;

import java.util.Comparator;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.spinladder.exactdiag.Level;
import org.spinladder.model.Energy;
import org.spinladder.model.Ladder;
import org.spinladder.model.Sector;
import org.spinladder.reports.Captions;
import org.spinladder.validation.Checks;
import org.spinladder.validation.Engines;
import org.spinladder.validation.Evidence;
import org.spinladder.validation.checks.Problem;

/** Laws that fail if a single level is lost, doubled or wrong. */
@Checks("Whole spectra obey their sum rules")
final class SpectrumLawsCheck {
  private static final int TRIES = 12;
  private static final int ALL = Integer.MAX_VALUE;
  private static final double ASKED = 1e-10;

  @Property(tries = TRIES)
  @Label("The spectra of all momenta and parities together are the full spectrum")
  void union(
      @ForAll(supplier = ShortLadders.class) Ladder ladder,
      @ForAll @IntRange(min = -2, max = 2) int sz,
      Engines engines,
      Evidence evidence) {
    Problem problem = Problem.of(ladder, sz);
    double[] full = new ExchangeMatrix(ladder).levels(sz);
    List<Level> union =
        engines.exact(ASKED).spectrum(ladder, problem.sector(), ALL).stream()
            .sorted(Comparator.comparingDouble(Level::energy))
            .toList();
    evidence.equal("number of levels at " + problem, union.size(), full.length, "the dense matrix");
    double worst = 0;
    for (int i = 0; i < Math.min(full.length, union.size()); i++) {
      worst = Math.max(worst, Math.abs(union.get(i).energy() - full[i]));
    }
    evidence
        .that("largest deviation at " + problem, summary(worst, union))
        .isCloseTo(0, "one dense matrix without symmetries", within(ASKED, "the accuracy asked"));
  }

  @Property(tries = TRIES)
  @Label("The traces of H and H² have their closed forms")
  void traces(
      @ForAll(supplier = ShortLadders.class) Ladder ladder, Engines engines, Evidence evidence) {
    ExchangeMatrix exchange = new ExchangeMatrix(ladder);
    double squares = 0;
    double largest = 0;
    for (int sz = -ladder.rungs(); sz <= ladder.rungs(); sz++) {
      List<Level> levels = engines.exact(ASKED).levels(ladder, Sector.sz(sz), ALL);
      double mean = levels.stream().mapToDouble(Level::energy).average().orElseThrow();
      evidence
          .that("tr H / dimension at " + Problem.of(ladder, sz), summary(mean, levels))
          .isCloseTo(
              exchange.meanEnergy(sz),
              "Δ ΣJ (M² − N/2) / 2N(2N − 1)",
              within(ASKED, "the accuracy asked of each level"));
      for (Level level : levels) {
        squares += level.energy() * level.energy();
        largest = Math.max(largest, Math.abs(level.energy()));
      }
    }
    evidence
        .that("tr H² / 4^N at " + Captions.of(ladder), squares / Math.pow(4, ladder.rungs()))
        .isCloseTo(
            exchange.meanSquare(),
            "ΣJ² (2 + Δ²) / 16",
            within(2 * largest * ASKED, "2|E| times the accuracy asked of each level"));
  }

  @Property(tries = TRIES)
  @Label("At Δ = 1 the levels of M + 1 are among those of M, with multiplicity")
  void multiplets(
      @ForAll(supplier = ShortLadders.class) Ladder drawn,
      @ForAll @IntRange(min = 0, max = 2) int sz,
      @ForAll boolean lowestOnly,
      Engines engines,
      Evidence evidence) {
    Ladder ladder = new Ladder(drawn.rungs(), drawn.couplings().withDelta(1), drawn.periodic());
    List<Level> among = engines.exact(ASKED).levels(ladder, Sector.sz(sz), ALL);
    List<Level> sought =
        engines.exact(ASKED).levels(ladder, Sector.sz(sz + 1), lowestOnly ? 20 : ALL);
    int matched = 0;
    for (int i = 0; i < among.size() && matched < sought.size(); i++) {
      matched +=
          Math.abs(among.get(i).energy() - sought.get(matched).energy()) <= 2 * ASKED ? 1 : 0;
    }
    evidence.equal(
        "levels of M + 1 that have a partner of their own at " + Problem.of(ladder, sz),
        matched,
        sought.size(),
        "spin rotation symmetry, to twice the accuracy asked");
  }

  /** A number that counts as converged only if all the levels behind it are. */
  private static Energy summary(double value, List<Level> levels) {
    return Energy.of(value, ASKED, levels.stream().allMatch(Level::converged));
  }
}
