package org.spinladder.phasediagram.internal;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.spinladder.model.RefusedException;
import org.spinladder.model.internal.Interruption;

/** Threads that work through a list in its order. */
public final class Workers {
  private Workers() {}

  /** Returns when every item is done, or throws as soon as the work on one does. */
  public static <T> void forEach(List<T> items, int threads, Consumer<T> work) {
    if (threads < 1) {
      throw new RefusedException("The number of threads must be at least 1, not " + threads + ".");
    }
    Queue<T> waiting = new ConcurrentLinkedQueue<>(items);
    ExecutorService pool = Executors.newFixedThreadPool(threads, Workers::daemon);
    try {
      var finished = new ExecutorCompletionService<Boolean>(pool);
      for (int i = 0; i < threads; i++) {
        var unused = finished.submit(() -> drain(waiting, work), true);
      }
      for (int i = 0; i < threads; i++) {
        finished.take().get();
      }
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } catch (InterruptedException e) {
      waiting.clear();
      pool.shutdownNow();
      awaitEnd(pool);
      throw Interruption.cancellation();
    } finally {
      waiting.clear();
      pool.shutdownNow();
    }
  }

  /** Interrupted work saves what it has reached. A second interruption ends the wait for that. */
  private static void awaitEnd(ExecutorService pool) {
    try {
      var unused = pool.awaitTermination(1, TimeUnit.HOURS);
    } catch (InterruptedException again) {
      Thread.currentThread().interrupt();
    }
  }

  private static <T> void drain(Queue<T> waiting, Consumer<T> work) {
    for (T item = waiting.poll(); item != null; item = waiting.poll()) {
      work.accept(item);
    }
  }

  /** A solve that outlives a failure elsewhere must not keep the program alive. */
  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "task");
    thread.setDaemon(true);
    return thread;
  }
}
