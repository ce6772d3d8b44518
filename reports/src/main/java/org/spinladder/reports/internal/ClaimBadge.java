package org.spinladder.reports.internal;

import java.util.Locale;

/** The badge of a claim: its verdict, or why it has none. */
enum ClaimBadge {
  CONFIRMED("good", "holds as stated"),
  CORRECTED("mixed", "holds once it is mended"),
  NOT_REPRODUCED("bad", "our result contradicts it"),
  UNRESOLVED("plain", "our data cannot decide"),
  SKIPPED("plain", "its check did not run"),
  CHECK_FAILED("bad", "so there is no verdict");

  final String tone;
  final String meaning;

  ClaimBadge(String tone, String meaning) {
    this.tone = tone;
    this.meaning = meaning;
  }

  static ClaimBadge of(ShownClaim claim) {
    return claim.verdict().map(verdict -> valueOf(verdict.name())).orElse(CHECK_FAILED);
  }

  boolean isVerdict() {
    return this != SKIPPED && this != CHECK_FAILED;
  }

  String words() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
