package org.spinladder.phasediagram.scan;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.spinladder.model.Angle;
import org.spinladder.model.RefusedException;
import org.spinladder.phasediagram.gap.Fraction;
import org.spinladder.phasediagram.gap.GapPlan;

/**
 * A grid of points in the (α, β) plane, and the plateaux to be found at each. Lists are ascending.
 *
 * @param alphas the values of α
 * @param betas the values of β
 * @param rungs the sizes
 * @param fractions the plateaux
 * @param model what the points have in common
 * @param accuracy what is asked of each energy
 */
public record ScanFile(
    List<Angle> alphas,
    List<Angle> betas,
    List<Integer> rungs,
    List<Fraction> fractions,
    ScanModel model,
    Accuracy accuracy) {
  /** The most sector energies in one scan. */
  public static final int MAX_TASKS = 1_000_000;

  /** Sorts the lists, and drops what is given twice. */
  public ScanFile {
    alphas = ascending(alphas, Comparator.comparingDouble(Angle::overPi));
    betas = ascending(betas, Comparator.comparingDouble(Angle::overPi));
    rungs = ascending(rungs, Comparator.<Integer>naturalOrder());
    fractions = ascending(fractions, Comparator.<Fraction>naturalOrder());
  }

  /**
   * Reads a TOML file in UTF-8 or UTF-16.
   *
   * @throws RefusedException with the line at fault, or if it asks for too many tasks
   */
  public static ScanFile read(Path file) {
    return new ScanReader(file).read();
  }

  /** Every plateau of every point, ordered by α, β and fraction. */
  List<Cell> cells() {
    List<Cell> cells = new ArrayList<>();
    for (Angle alpha : alphas) {
      for (Angle beta : betas) {
        for (Fraction fraction : fractions) {
          cells.add(
              new Cell(
                  alpha,
                  beta,
                  new GapPlan(model.at(alpha, beta), model.periodic(), fraction, rungs)));
        }
      }
    }
    return cells;
  }

  record Cell(Angle alpha, Angle beta, GapPlan plan) {}

  private static <T> List<T> ascending(List<T> items, Comparator<T> order) {
    return items.stream().distinct().sorted(order).toList();
  }
}
