package org.spinladder.phasediagram.scan;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.spinladder.model.Angle;
import org.spinladder.model.Couplings;
import org.spinladder.model.RefusedException;
import org.spinladder.phasediagram.gap.Fraction;
import org.spinladder.phasediagram.gap.GapPlan;
import org.spinladder.phasediagram.internal.outline.Phase;

/**
 * A grid of points in the (α, β) plane, and the plateaux to be found at each. Lists are ascending.
 *
 * @param alphas the values of α
 * @param betas the values of β
 * @param rungs the sizes; none for the infinite ladder
 * @param fractions the plateaux
 * @param model what the points have in common
 * @param accuracy what is asked of each energy
 * @param resolution how finely boundaries are sought between the points, if at all
 */
public record ScanFile(
    List<Angle> alphas,
    List<Angle> betas,
    List<Integer> rungs,
    List<Fraction> fractions,
    ScanModel model,
    Accuracy accuracy,
    Optional<Angle> resolution) {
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

  /** Whether it is on the infinite ladder, which only the runner can solve. */
  public boolean infinite() {
    return rungs.isEmpty();
  }

  /** The points of the grid, ordered by α and β. */
  List<Unit.Point> points() {
    List<Unit.Point> points = new ArrayList<>();
    for (Angle alpha : alphas) {
      for (Angle beta : betas) {
        points.add(new Unit.Point(fractions.stream().map(f -> cell(alpha, beta, f)).toList()));
      }
    }
    return points;
  }

  /** The lines between neighbouring points; none without a resolution. */
  List<Edge> edges() {
    List<Edge> edges = new ArrayList<>();
    List<Unit.Point> points = resolution.isPresent() ? points() : List.of();
    for (int i = 0; i < points.size(); i++) {
      if ((i + 1) % betas.size() > 0) {
        addEdges(points.get(i), points.get(i + 1), edges);
      }
      if (i + betas.size() < points.size()) {
        addEdges(points.get(i), points.get(i + betas.size()), edges);
      }
    }
    return edges;
  }

  Cell cell(Angle alpha, Angle beta, Fraction fraction) {
    Couplings couplings = model.at(alpha, beta);
    GapPlan plan =
        infinite()
            ? new GapPlan(couplings, false, fraction, List.of(fraction.denominator()))
            : new GapPlan(couplings, model.periodic(), fraction, rungs, accuracy.adaptive());
    return new Cell(alpha, beta, plan, infinite());
  }

  private void addEdges(Unit.Point a, Unit.Point b, List<Edge> edges) {
    for (int i = 0; i < fractions.size(); i++) {
      for (Phase phase : traced(fractions.get(i))) {
        edges.add(
            new Edge(this, phase, a.cells().get(i), b.cells().get(i), resolution.orElseThrow()));
      }
    }
  }

  /** Finite ladders show only plateaux well, and the end of a chirality depends on the states. */
  private List<Phase> traced(Fraction fraction) {
    return Phase.at(fraction).stream()
        .filter(phase -> infinite() ? phase != Phase.CHIRAL : phase == Phase.PLATEAU)
        .toList();
  }

  private static <T> List<T> ascending(List<T> items, Comparator<T> order) {
    return items.stream().distinct().sorted(order).toList();
  }
}
