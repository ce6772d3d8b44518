package org.spinladder.solver.internal.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spinladder.solver.internal.algorithm.Effort;
import org.spinladder.solver.internal.algorithm.SweepResult;
import org.spinladder.solver.internal.algorithm.SweepSettings;

/** The rules of a schedule, on made-up records of sweeps. */
final class ScheduleTest {
  private static final int CAP = 200;
  private static final double CUTOFF = 1e-5;
  private static final double CORRECTION = 1e-3;

  /** At a constant correction the truncation is taken to cost 1.5 times as much. */
  private static final double TRUNCATION = 1.5 * CORRECTION;

  private static final Percentage ROUNDING = withinPercentage(1e-6);

  private final Convergence convergence = new Convergence();
  private double energy = -1;
  private int bondDimension = 20;
  private double discarded;

  private Schedule schedule(double target, boolean thorough, boolean narrow) {
    return new Schedule(new Goal(target, CAP, 0, thorough, narrow), convergence, CUTOFF);
  }

  private void sweeps(int count, double gain) {
    for (int i = 0; i < count; i++) {
      energy -= gain;
      convergence.add(
          new SweepResult(energy, CORRECTION, 0, discarded, bondDimension, bondDimension == CAP));
    }
  }

  /** The target for which the cutoff has to fall by this factor. */
  private static double needing(double factor) {
    return 2 * TRUNCATION / Math.pow(factor, 0.8);
  }

  @Test
  @DisplayName("A goal is reached only after three sweeps, two of them at the present cutoff")
  void finished() {
    Schedule schedule = schedule(TRUNCATION, false, false);
    sweeps(2, 0);
    assertThat(schedule.finished()).isFalse();
    sweeps(1, 0);
    assertThat(schedule.finished()).isTrue();
    assertThat(schedule(0.99 * TRUNCATION, false, false).finished()).isFalse();
    convergence.beginStage();
    sweeps(1, 0);
    assertThat(schedule.finished()).isFalse();
    sweeps(1, 0);
    assertThat(schedule.finished()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"false, 3, 0, true", "true, 3, 0, false", "false, 12, 1, false"})
  @DisplayName(
      "One sweep into a stage is enough if the last stage had settled, and was not given up")
  void finishedAfterASettledStage(boolean thorough, int sweeps, double gain, boolean finished) {
    Schedule schedule = schedule(TRUNCATION, thorough, false);
    sweeps(sweeps, gain * TRUNCATION);
    schedule.tighten();
    sweeps(1, 0);
    assertThat(convergence.sweepsInStage()).isOne();
    assertThat(schedule.finished()).isEqualTo(finished);
  }

  @ParameterizedTest
  @CsvSource({
    "false, 2000, 0.004, true",
    "false, 2000, 0.006, false",
    "false, 500, 0, false",
    "true, 40, 0.12, true",
    "true, 40, 0.13, false",
    "true, 20, 0, false"
  })
  @DisplayName("At the cap a run ends once neither a sweep nor a lower cutoff would help")
  void spentAtTheCap(boolean narrow, double cutoffsDiscarded, double gain, boolean finished) {
    bondDimension = CAP;
    discarded = cutoffsDiscarded * CUTOFF;
    sweeps(3, gain * TRUNCATION);
    assertThat(schedule(1e-9, false, narrow).finished()).isEqualTo(finished);
  }

  @Test
  @DisplayName("A state that keeps falling gets 12 sweeps at a cutoff, and 60 at the last")
  void patience() {
    Schedule schedule = schedule(1e-9, false, false);
    Schedule last =
        new Schedule(new Goal(1e-9, CAP, 0, false, false), convergence, Schedule.SMALLEST_CUTOFF);
    sweeps(11, TRUNCATION);
    schedule.tighten();
    assertThat(schedule.cutoff()).isEqualTo(CUTOFF);
    sweeps(1, TRUNCATION);
    assertThat(schedule.settled()).isTrue();
    sweeps(47, TRUNCATION);
    assertThat(last.finished()).isFalse();
    sweeps(1, TRUNCATION);
    assertThat(last.finished()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"0.055, true", "0.056, false"})
  @DisplayName("A state has settled when its gains to come are half of what the cutoff costs")
  void settled(double gain, boolean settled) {
    sweeps(3, gain * TRUNCATION);
    assertThat(schedule(1e-9, false, false).settled()).isEqualTo(settled);
  }

  @Test
  @DisplayName("An exact state has settled once its energy moves by rounding alone")
  void settledWithinRounding() {
    Schedule schedule = new Schedule(new Goal(1e-9, CAP, 1e-12, false, false), convergence, CUTOFF);
    for (double jitter : new double[] {0, -1e-13, 0}) {
      convergence.add(new SweepResult(energy + jitter, 0, 0, 0, 1, false));
    }
    assertThat(schedule.settled()).isTrue();
  }

  @ParameterizedTest(name = "by {0} in all")
  @CsvSource({"1.1, 2", "25, 25", "400, 20", "1000, 10", "1e30, 26.826957953"})
  @DisplayName("The cutoff falls in equal steps of 2 to 30, to no less than 1e-15")
  void steps(double needed, double step) {
    Schedule schedule = schedule(needing(needed), false, false);
    sweeps(3, 0);
    schedule.tighten();
    assertThat(CUTOFF / schedule.cutoff()).isCloseTo(step, ROUNDING);
    assertThat(convergence.sweepsInStage()).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "false, 0, 0, 20, 1000",
    "false, 0, 0.9, 20, 1000",
    "false, 0, 1.1, 20, 10",
    "false, 0, 0, 200, 10",
    "false, 0.3, 0, 20, 10",
    "true, 0, 0, 20, 10"
  })
  @DisplayName("A quick state gets one sweep for each planned step, as long as it keeps pace")
  void quick(boolean thorough, double second, double later, int laterBond, double fall) {
    sweeps(2, 0);
    convergence.beginStage();
    sweeps(2, 0);
    if (second > 0) {
      convergence.beginStage();
      sweeps(1, 10 * TRUNCATION);
      sweeps(1, second * TRUNCATION);
    }
    double target = needing(1000) * convergence.error() / TRUNCATION;
    Schedule schedule = schedule(target, thorough, false);
    schedule.tighten();
    bondDimension = laterBond;
    for (int stage = 0; stage < (fall > 10 ? 3 : 1); stage++) {
      sweeps(1, later * TRUNCATION);
      schedule.tighten();
    }
    assertThat(CUTOFF / schedule.cutoff()).isCloseTo(fall, ROUNDING);
  }

  @ParameterizedTest
  @CsvSource({
    "3, 20, true, false, LIGHT",
    "4, 20, true, false, THOROUGH",
    "4, 20, false, false, FIRM",
    "5, 80, false, false, FIRM",
    "6, 80, false, false, THOROUGH",
    "6, 81, false, false, FIRM",
    "6, 200, true, false, FIRM",
    "6, 200, false, true, LIGHT",
    "4, 20, false, true, FIRM"
  })
  @DisplayName("The effort rises in a long stage, most where sweeps are cheap")
  void effort(int sweeps, int bond, boolean thorough, boolean narrow, Effort effort) {
    bondDimension = bond;
    sweeps(sweeps, 0);
    assertThat(schedule(1e-9, thorough, narrow).next(50, 0.5))
        .isEqualTo(
            new SweepSettings(
                CUTOFF, 50, bond == CAP ? 1 : 4, 0.3 * Math.sqrt(CUTOFF), 0.5, effort));
  }
}
