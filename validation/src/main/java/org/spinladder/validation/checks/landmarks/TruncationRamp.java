package org.spinladder.validation.checks.landmarks;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.spinladder.model.Ladder;
import org.spinladder.model.Sector;
import org.spinladder.phasediagram.internal.store.Key;
import org.spinladder.phasediagram.internal.store.Result;
import org.spinladder.phasediagram.internal.store.ResultStore;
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

  private final LandmarkContext context;
  private final Ladder ladder;
  private final Sector sector;
  private @Nullable VmpsState last;

  TruncationRamp(LandmarkContext context, Ladder ladder, Sector sector) {
    this.context = context;
    this.ladder = ladder;
    this.sector = sector;
  }

  List<Level> through(List<Integer> caps) {
    List<Level> levels = new ArrayList<>();
    for (int cap : caps) {
      Result result = obtain(cap);
      List<Double> n = result.numbers(KeptFolder.NUMBERS);
      levels.add(
          new Level(
              cap, n.get(0).intValue(), n.get(1), n.get(2), n.get(3), n.get(4), result.seconds()));
    }
    return levels;
  }

  /** It calls the engine itself, since no command goes on from the state of another cap. */
  private Result obtain(int cap) {
    Key key =
        Key.of(
            "truncation of %s, %s, seed %s, cap %s"
                .formatted(ladder, sector, context.run.seed(), cap));
    Optional<ResultStore> store = context.solves.store();
    Optional<ResultStore.Entry> earlier = store.flatMap(kept -> kept.read(key));
    Result result = earlier.orElseGet(() -> compute(key, cap, store)).result();
    context.solves.count(result.seconds(), earlier.isPresent() ? 1 : 0);
    return result;
  }

  private ResultStore.Entry compute(Key key, int cap, Optional<ResultStore> store) {
    store.ifPresent(kept -> kept.disk().prepare());
    Vmps vmps = context.engines.vmps(TOLERANCE).maxBondDimension(cap).narrowSearch();
    long before = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    List<Double> numbers =
        solve(
            store
                .map(kept -> vmps.checkpoint(kept.checkpoint(key), context.solves::warn))
                .orElse(vmps));
    long after = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    ResultStore.Entry entry = KeptFolder.entry(numbers, (after - before) / 1e9);
    store.ifPresent(
        kept -> {
          kept.write(key, entry);
          kept.disk().remove(kept.checkpoint(key));
        });
    return entry;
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
