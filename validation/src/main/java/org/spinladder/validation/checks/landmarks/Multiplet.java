package org.spinladder.validation.checks.landmarks;

import java.util.ArrayList;
import java.util.List;
import org.spinladder.exactdiag.Level;
import org.spinladder.model.Ladder;
import org.spinladder.model.Sector;
import org.spinladder.reports.Decimals;
import org.spinladder.reports.Table;
import org.spinladder.runner.Runner;

/**
 * The lowest levels of two rings at M = 0. A level joins the ground state if it sinks towards it
 * faster than 1/N, the pace of a gapless system; one that sinks more slowly keeps a gap.
 *
 * @param excitations for each ring, the second and third level above the first
 */
record Multiplet(Point point, List<List<Double>> excitations) {
  static final Table TABLE = Table.of("Excitations of rings, by ED", "α/π", "N", "first", "second");

  private static final List<Integer> RINGS = List.of(8, 10);

  static Multiplet of(LandmarkContext context, Point point) {
    Runner exact = context.solves.exact(1e-8);
    List<List<Double>> excitations = new ArrayList<>();
    for (int rungs : RINGS) {
      List<Level> levels =
          context
              .solves
              .of(exact.levels(Ladder.ring(rungs, point.couplings()), Sector.sz(0), 3))
              .levels();
      context.requireConverged(
          "each level at N = " + rungs + ", " + point, levels.stream().allMatch(Level::converged));
      excitations.add(
          levels.stream().skip(1).map(level -> level.energy() - levels.get(0).energy()).toList());
    }
    return new Multiplet(point, excitations);
  }

  /** One or two; 0 if these rings show no gap above so few. */
  int groundStates() {
    if (sinks(1)) {
      return 0;
    }
    return sinks(0) ? 2 : 1;
  }

  private boolean sinks(int level) {
    return RINGS.get(1) * excitations.get(1).get(level)
        < RINGS.get(0) * excitations.get(0).get(level);
  }

  Table addTo(Table table) {
    for (int i = 0; i < RINGS.size(); i++) {
      List<Double> ring = excitations.get(i);
      table =
          table.row(
              point.alpha(),
              RINGS.get(i),
              Decimals.rounded(ring.get(0), 3),
              Decimals.rounded(ring.get(1), 3));
    }
    return table;
  }

  @Override
  public String toString() {
    return switch (groundStates()) {
      case 1 -> "rings have one state below a gap";
      case 2 -> "rings have two states below a gap";
      default -> "the degeneracy takes longer rings";
    };
  }
}
