package org.spinladder.reports.internal;

import java.util.Optional;

/**
 * The check that a claim or a section comes from.
 *
 * @param check its id; empty if it has no page in Allure
 * @param status how it ended
 * @param recordedAt the commit of the recorded run, if it is not a check of this run
 */
public record Origin(String check, Status status, Optional<String> recordedAt) {
  /** That of a section which no check has made. */
  public static final Origin NONE = new Origin("", Status.PASSED, Optional.empty());

  static Origin of(CheckResult result) {
    return new Origin(result.check().id(), result.status(), Optional.empty());
  }

  static Origin recorded(CheckResult result, RunResult recorded) {
    return new Origin(result.check().id(), result.status(), Optional.of(recorded.shortCommit()));
  }
}
