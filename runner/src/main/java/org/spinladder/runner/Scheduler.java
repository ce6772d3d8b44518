package org.spinladder.runner;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Semaphore;
import org.spinladder.model.internal.Interruption;

/**
 * Shares the threads and the memory between the solves of a job. Each solve has a thread of its
 * own, and asks for its turn before each step. The turn goes to the largest error, so that a
 * stopped job has a rough answer for every sector. Waiting changes nothing in a solve's result.
 */
final class Scheduler {
  /** The most memory that waiting solves may hold; beyond it the largest are finished first. */
  private static final double MOST_WAITING_BYTES = 1 << 30;

  private static final Comparator<Turn> BY_ERROR =
      Comparator.<Turn>comparingDouble(turn -> -turn.error).thenComparingInt(turn -> turn.rank);
  private static final Comparator<Turn> BY_MEMORY =
      Comparator.<Turn>comparingDouble(turn -> -turn.held()).thenComparing(BY_ERROR);

  private final int threads;
  private final double memory;
  private final List<Turn> turns = new ArrayList<>();

  Scheduler(int threads, double memory) {
    this.threads = threads;
    this.memory = memory;
  }

  /**
   * Enters a solve, which then has to {@link Turn#await} its turn.
   *
   * @param rank the lower goes first among equal errors
   * @param width how many of the threads it takes
   */
  synchronized Turn join(int rank, int width) {
    Turn turn = new Turn(rank, width);
    turns.add(turn);
    return turn;
  }

  private void dispatch() {
    double held = turns.stream().mapToDouble(Turn::held).sum();
    boolean crowded = held > Math.min(MOST_WAITING_BYTES, memory / 8);
    int free =
        threads - turns.stream().filter(turn -> turn.running).mapToInt(turn -> turn.width).sum();
    double busy = turns.stream().filter(turn -> turn.running).mapToDouble(Turn::held).sum();
    for (Turn turn :
        turns.stream().filter(t -> t.waiting).sorted(crowded ? BY_MEMORY : BY_ERROR).toList()) {
      // Half the memory is left for the running solves to grow into.
      if (turn.width > free || (free < threads && busy + turn.bytes > memory / 2)) {
        return;
      }
      free -= turn.width;
      busy += turn.bytes;
      turn.start();
    }
  }

  /** One solve's claim on the machine. */
  final class Turn implements AutoCloseable {
    private final int rank;
    private final int width;
    private final Semaphore permit = new Semaphore(0);
    private double error = Double.POSITIVE_INFINITY;
    private double bytes;
    private boolean waiting;
    private boolean running;
    private boolean begun;

    private Turn(int rank, int width) {
      this.rank = rank;
      this.width = width;
    }

    /** Lets any more urgent solve go first. Takes this one's present error and memory. */
    void await(double presentError, double presentBytes) {
      synchronized (Scheduler.this) {
        error = presentError;
        bytes = presentBytes;
        running = false;
        waiting = true;
        dispatch();
      }
      try {
        permit.acquire();
      } catch (InterruptedException e) {
        throw Interruption.cancellation();
      }
    }

    @Override
    public void close() {
      synchronized (Scheduler.this) {
        turns.remove(this);
        dispatch();
      }
    }

    private double held() {
      return begun ? bytes : 0;
    }

    private void start() {
      waiting = false;
      running = true;
      begun = true;
      permit.release();
    }
  }
}
