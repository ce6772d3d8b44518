package org.spinladder.runner;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;

final class SchedulerTest {
  private static final double GIGABYTE = 1 << 30;

  private final List<String> order = new CopyOnWriteArrayList<>();
  private final List<Thread> solves = new ArrayList<>();

  @Test
  void theTurnGoesToTheLargestError() throws InterruptedException {
    Scheduler scheduler = new Scheduler(1, GIGABYTE);
    try (Scheduler.Turn first = scheduler.join(0, 1)) {
      first.await(1, 0);
      enter(scheduler, "a", 1, 0, 1e-2, 1e-6);
      enter(scheduler, "b", 1, 0, 1e-1, 1e-3, 1e-4);
    }
    assertThat(finish()).containsExactly("b", "a", "b", "b", "a");
  }

  @Test
  void whenMemoryIsShortASolveIsFinishedBeforeAnotherBegins() throws InterruptedException {
    Scheduler scheduler = new Scheduler(2, GIGABYTE);
    try (Scheduler.Turn first = scheduler.join(0, 2)) {
      first.await(1, 0);
      enter(scheduler, "a", 1, 0.4 * GIGABYTE, 1, 1e-5, 1e-6);
      enter(scheduler, "b", 1, 0.3 * GIGABYTE, 1e-1, 1e-2);
    }
    assertThat(finish()).containsExactly("a", "a", "a", "b", "b");
  }

  @Test
  void aSolveThatTakesAllThreadsRunsAlone() throws InterruptedException {
    Scheduler scheduler = new Scheduler(2, GIGABYTE);
    try (Scheduler.Turn first = scheduler.join(0, 1)) {
      first.await(1, 0);
      enter(scheduler, "wide", 2, 0, 1);
      enter(scheduler, "narrow", 1, 0, 0.1);
      assertThat(order).isEmpty();
    }
    assertThat(finish()).containsExactly("wide", "narrow");
  }

  /** Starts a solve with a step for each error, and returns when it waits for its first turn. */
  private void enter(Scheduler scheduler, String name, int width, double bytes, double... errors) {
    Thread solve =
        new Thread(
            () -> {
              try (Scheduler.Turn turn = scheduler.join(1, width)) {
                for (double error : errors) {
                  turn.await(error, bytes);
                  order.add(name);
                }
              }
            });
    solves.add(solve);
    solve.start();
    while (solve.isAlive() && solve.getState() != Thread.State.WAITING) {
      Thread.onSpinWait();
    }
  }

  private List<String> finish() throws InterruptedException {
    for (Thread solve : solves) {
      solve.join();
    }
    return order;
  }
}
