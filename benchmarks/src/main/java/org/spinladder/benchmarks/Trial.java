package org.spinladder.benchmarks;

import java.util.function.Supplier;

/**
 * One measurement that has yet to be made.
 *
 * @param group the table that it belongs to
 * @param subject what is computed
 * @param code who computes it
 * @param repetition counts from 1
 * @param peer whether the code is not ours, so that the time limit holds
 * @param run makes the measurement
 */
public record Trial(
    String group,
    String subject,
    String code,
    int repetition,
    boolean peer,
    Supplier<Reading> run) {
  static final String OURS = "spin-ladder";

  static Trial ours(String group, String subject, int repetition, Supplier<Reading> run) {
    return new Trial(group, subject, OURS, repetition, false, run);
  }
}
