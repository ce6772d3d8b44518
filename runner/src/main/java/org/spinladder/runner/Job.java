package org.spinladder.runner;

import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.spinladder.model.RefusedException;
import org.spinladder.phasediagram.internal.store.Key;
import org.spinladder.phasediagram.internal.store.ResultStore;

/**
 * One run of a job. The work goes on in a thread of its own, while the caller's reports progress
 * and watches the time. So a job stops promptly, however long a step of its engine takes.
 */
final class Job {
  /** From this age on, in seconds, a job is long: it says so, and saves its work this often. */
  static final double LONG = 60;

  /** A job that cannot tell its time by this age, in seconds, is taken to be long. */
  private static final double SUSPECT = 10;

  /** Estimates from a JVM that is still warming up are too high to warn of. */
  private static final double WARM = 4;

  private static final long TICK_MILLIS = 100;

  /** How long stopped work gets to save its states. */
  private static final long WRAP_UP_MILLIS = 1200;

  /**
   * The computation itself.
   *
   * @param <T> the kind of result
   */
  interface Work<T> {
    /** Runs to the end, or until its thread is interrupted. */
    T solve();

    /** The best result so far, marked as not converged. It is asked for after an interruption. */
    Optional<T> best();

    /** Asked for at any time, from another thread. */
    Status status();

    /** The flags that shorten it, as the subject of "shortens it". */
    String shortcuts();
  }

  /** What a {@link JobOutcome} tells of the cost. */
  record Account(int reused, double seconds, boolean vmps) {}

  final Settings settings;
  private final long start = System.nanoTime();
  private final Queue<Consumer<ResultStore>> unsaved = new ConcurrentLinkedQueue<>();
  private final AtomicBoolean unwritable = new AtomicBoolean();
  private Account account = new Account(0, 0, false);
  private boolean warned;

  Job(Settings settings) {
    this.settings = settings;
  }

  /** The seconds since it began. */
  double age() {
    return (System.nanoTime() - start) * 1e-9;
  }

  synchronized void count(int reused, double seconds, boolean vmps) {
    account = new Account(account.reused + reused, account.seconds + seconds, account.vmps || vmps);
  }

  /**
   * Remembers a result, and stores it: at once, or else when the job turns out long or is stopped.
   */
  void keep(Key key, ResultStore.Entry entry) {
    settings.kept.remember(key, entry);
    unsaved.add(store -> store.write(key, entry));
    if (settings.kept.always() || age() > LONG) {
      saveResults();
    }
  }

  /** Writes to the store, if there is one. A failure is told once, and costs no result. */
  void save(Consumer<ResultStore> writing) {
    try {
      settings.kept.store().ifPresent(writing);
    } catch (RefusedException e) {
      if (!unwritable.getAndSet(true)) {
        settings.notes.accept(String.valueOf(e.getMessage()));
      }
    }
  }

  /**
   * Runs the work. An interruption of the caller stops it like the time limit, and is set again at
   * the end.
   *
   * @throws StoppedException if it is stopped before it has any result
   */
  <T> JobOutcome<T> run(Work<T> work) {
    FutureTask<T> result = new FutureTask<>(work::solve);
    Thread worker = new Thread(result, "job");
    worker.setDaemon(true);
    worker.start();
    boolean interrupted = false;
    try {
      while (age() < settings.timeLimit) {
        worker.join(TICK_MILLIS);
        if (result.isDone()) {
          return outcome(result.get(), false);
        }
        report(work);
      }
      return stop(worker, work);
    } catch (InterruptedException e) {
      interrupted = true;
      return stop(worker, work);
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } finally {
      worker.interrupt();
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private <T> JobOutcome<T> stop(Thread worker, Work<T> work) {
    worker.interrupt();
    boolean hurried = false;
    try {
      worker.join(WRAP_UP_MILLIS);
    } catch (InterruptedException e) {
      hurried = true;
    }
    try {
      saveResults();
      return outcome(work.best().orElseThrow(StoppedException::new), true);
    } finally {
      if (hurried) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private synchronized <T> JobOutcome<T> outcome(T result, boolean stopped) {
    return new JobOutcome<>(result, stopped, account);
  }

  private void saveResults() {
    for (var writing = unsaved.poll(); writing != null; writing = unsaved.poll()) {
      save(writing);
    }
  }

  private void report(Work<?> work) {
    Status status = work.status();
    double age = age();
    if (status.equals(Status.STARTING) && age < WARM) {
      return; // It may yet be refused.
    }
    double left = status.left().map(TimeLeft::likely).orElse(Double.POSITIVE_INFINITY);
    if (!warned && age > (status.left().isPresent() ? WARM : SUSPECT) && age + left > LONG) {
      warned = true;
      settings.notes.accept(
          "This job may take over a minute: %s shortens it, and --time-limit or Ctrl-C stops it with the best result so far."
              .formatted(work.shortcuts()));
    }
    settings.progress.report(age / (age + left), status.toString());
  }
}
