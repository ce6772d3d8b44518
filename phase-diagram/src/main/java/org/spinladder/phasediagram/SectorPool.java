package org.spinladder.phasediagram;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntFunction;
import org.spinladder.model.Energy;
import org.spinladder.model.EnergyEngine;
import org.spinladder.model.Ladder;
import org.spinladder.model.Progress;
import org.spinladder.model.Sector;

/** Solves sectors of one ladder side by side, and stops at the first failure. */
final class SectorPool implements AutoCloseable {
  private final Ladder ladder;
  private final Progress progress;
  private final ExecutorService workers;
  private int requested;
  private int finished;

  SectorPool(Ladder ladder, int threads, Progress progress) {
    this.ladder = ladder;
    this.progress = progress;
    this.workers = Executors.newFixedThreadPool(threads, SectorPool::daemon);
  }

  /** The energies in the order of {@code sectors}. Engines are picked on the calling thread. */
  List<Energy> solve(List<Integer> sectors, IntFunction<EnergyEngine> engineFor) {
    String verb = requested == 0 ? " sectors solved" : " solved, with further starts";
    requested += sectors.size();
    CompletionService<Energy> queue = new ExecutorCompletionService<>(workers);
    List<Future<Energy>> results = new ArrayList<>();
    for (int sz : sectors) {
      EnergyEngine engine = engineFor.apply(sz);
      results.add(queue.submit(() -> solve(engine, sz)));
    }
    try {
      for (int i = 0; i < sectors.size(); i++) {
        queue.take().get();
        finished++;
        progress.report((double) finished / requested, finished + " of " + requested + verb);
      }
      List<Energy> energies = new ArrayList<>();
      for (Future<Energy> result : results) {
        energies.add(result.get());
      }
      return energies;
    } catch (ExecutionException e) {
      throw unwrapped(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("The magnetization curve was interrupted.");
    }
  }

  @Override
  public void close() {
    workers.shutdownNow();
  }

  /** Keeps only the numbers, so that the state behind them can be freed. */
  private Energy solve(EnergyEngine engine, int sz) {
    Energy result = engine.solve(ladder, Sector.sz(sz));
    MagnetizationCurve.requireFinite(sz, result);
    return Energy.of(result.energy(), result.error(), result.converged());
  }

  private static RuntimeException unwrapped(ExecutionException failure) {
    if (failure.getCause() instanceof Error error) {
      throw error;
    }
    return failure.getCause() instanceof RuntimeException cause
        ? cause
        : new IllegalStateException(failure);
  }

  /** A solve that outlives a failure elsewhere must not keep the program alive. */
  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "sector");
    thread.setDaemon(true);
    return thread;
  }
}
