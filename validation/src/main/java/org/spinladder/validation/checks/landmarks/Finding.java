package org.spinladder.validation.checks.landmarks;

import org.spinladder.reports.Verdict;
import org.spinladder.reports.page.Section;

/** The evidence on a landmark, which its check has computed, with the rule that judges it. */
interface Finding {
  /** The rule. */
  Verdict verdict();

  /** The measured values behind the verdict, in a few sentences. */
  String text();

  /** Adds its figures and tables. */
  Section addTo(Section section);

  /** The verdict on a claim of two parts. */
  static Verdict both(Verdict a, Verdict b) {
    if (a == Verdict.UNRESOLVED || b == Verdict.UNRESOLVED) {
      return Verdict.UNRESOLVED;
    }
    return a == b ? a : Verdict.CORRECTED;
  }

  /** The verdict on a claim that may be shown to hold, or to fail, or neither. */
  static Verdict of(boolean holds, boolean fails) {
    if (holds == fails) {
      return Verdict.UNRESOLVED;
    }
    return holds ? Verdict.CONFIRMED : Verdict.NOT_REPRODUCED;
  }
}
