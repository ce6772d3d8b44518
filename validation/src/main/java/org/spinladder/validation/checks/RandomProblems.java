package org.spinladder.validation.checks;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.spinladder.model.Couplings;
import org.spinladder.model.Ladder;
import org.spinladder.model.Sector;

/**
 * Draws problems with every option. Couplings have two decimals, so a caption gives them in full.
 */
public record RandomProblems(Random random) {
  /** This many problems, with every length from {@code shortest} to {@code longest} in turn. */
  public List<Problem> sample(int count, int shortest, int longest) {
    return IntStream.range(0, count)
        .mapToObj(i -> next(shortest + i % (longest - shortest + 1)))
        .toList();
  }

  /** One problem; a quarter of them are rings. */
  public Problem next(int rungs) {
    boolean periodic = rungs > 2 && random.nextInt(4) == 0;
    return new Problem(new Ladder(rungs, couplings(), periodic), sector(rungs));
  }

  /** Couplings of either sign, of which each is sometimes switched off. */
  public Couplings couplings() {
    return new Couplings(
        random.nextDouble() < 0.15 ? 0 : between(-1.5, 2.5),
        random.nextDouble() < 0.1 ? 0 : between(-1, 1.5),
        random.nextDouble() < 0.25 ? 0 : between(-0.6, 1.2),
        random.nextDouble() < 0.6 ? 0 : between(-0.8, 1),
        random.nextDouble() < 0.5 ? 1 : between(-1.2, 2));
  }

  /** Favours the large sectors near M = 0, and never draws a saturated one. */
  private Sector sector(int rungs) {
    int size = Math.min(random.nextInt(rungs), random.nextInt(rungs));
    Sector all = Sector.sz(random.nextBoolean() ? size : -size);
    return List.of(all, all.even(), all.odd()).get(random.nextInt(3));
  }

  /** A number with two decimals, so that a report names it in full. */
  public double between(double low, double high) {
    return Math.rint(100 * random.nextDouble(low, high)) / 100;
  }
}
