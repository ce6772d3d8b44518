package org.spinladder.validation.checks.landmarks;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.spinladder.model.Ladder;
import org.spinladder.model.Sector;
import org.spinladder.solver.Diagnostics;
import org.spinladder.solver.Vmps;
import org.spinladder.solver.VmpsState;

/** One sector under rising bond caps, each going on from the state of the one before. */
final class TruncationRamp {
  /** Out of reach, so that each cap is used to the full. */
  private static final double TOLERANCE = 1e-9;

  /**
   * The end of the run under one cap.
   *
   * @param states the largest bond dimension that it reached
   * @param discarded the largest weight that its last sweep dropped on any bond
   * @param bytes the peak of its environments and work space
   * @param seconds its CPU time
   */
  record Level(
      int cap,
      int states,
      double energy,
      double error,
      double discarded,
      double bytes,
      double seconds) {}

  private final Solves solves;
  private final Ladder ladder;
  private final Sector sector;
  private @Nullable VmpsState last;

  TruncationRamp(Solves solves, Ladder ladder, Sector sector) {
    this.solves = solves;
    this.ladder = ladder;
    this.sector = sector;
  }

  List<Level> through(List<Integer> caps) {
    List<Level> levels = new ArrayList<>();
    for (int cap : caps) {
      KeptResults.Result result =
          solves.keep(
              "truncation of " + ladder + ", " + sector,
              new Solves.Setting(TOLERANCE, cap, 0, true),
              this::solve);
      List<Double> n = result.numbers();
      levels.add(
          new Level(
              cap, n.get(0).intValue(), n.get(1), n.get(2), n.get(3), n.get(4), result.seconds()));
    }
    return levels;
  }

  private List<Double> solve(Vmps vmps) {
    VmpsState state = (last == null ? vmps : vmps.startingFrom(last)).solve(ladder, sector);
    last = state;
    Diagnostics seen = state.diagnostics();
    return List.of(
        (double) seen.bondDimension(),
        state.energy(),
        state.error(),
        seen.discardedWeight(),
        (double) seen.work().peakBytes());
  }
}
