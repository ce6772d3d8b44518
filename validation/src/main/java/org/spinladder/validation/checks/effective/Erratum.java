package org.spinladder.validation.checks.effective;

import java.util.stream.Stream;
import org.spinladder.reports.Table;
import org.spinladder.reports.Verdict;
import org.spinladder.reports.internal.Findings.Exhibit;
import org.spinladder.reports.internal.MathText;
import org.spinladder.reports.page.Section;
import org.spinladder.validation.Evidence;
import org.spinladder.validation.checks.effective.internal.Expression;
import org.spinladder.validation.checks.effective.internal.ExpressionText;

/**
 * One entry of the errata page. The steps are called in the order in which they are shown. Text
 * between dollar signs is typeset.
 *
 * @param id such as {@code A4}
 * @param statement what the paper says
 * @param section the heading and what has been added so far
 */
record Erratum(String id, String statement, Section section) {
  static final String GROUP = "The paper's algebra";

  static final String DERIVED_FORM = "Derived form";
  static final String DIFFERENCE = "Difference, printed minus derived";

  static Erratum on(String id, String title, String statement) {
    return new Erratum(id, statement, Section.titled(id + ". " + title));
  }

  /** Confirmed if the printed form is the derived one, corrected if only the mended one is. */
  static Verdict verdict(boolean printedHolds, boolean mendedHolds) {
    if (printedHolds) {
      return Verdict.CONFIRMED;
    }
    return mendedHolds ? Verdict.CORRECTED : Verdict.NOT_REPRODUCED;
  }

  Erratum printed(String text) {
    return formula("Printed form", text);
  }

  Erratum derived(String text) {
    return formula(DERIVED_FORM, text);
  }

  Erratum difference(String text) {
    return formula(DIFFERENCE, text);
  }

  Erratum formula(String label, String text) {
    return new Erratum(id, statement, section.formula(label, text));
  }

  /** A Hermitian operator, term by term. */
  Erratum operator(String label, Expression hermitian) {
    return hermitian.isZero()
        ? formula(label, MathText.of(hermitian))
        : table(ExpressionText.table(label, hermitian));
  }

  Erratum table(Table table) {
    return new Erratum(id, statement, section.table(table));
  }

  /** Gives the verdict on the summary page, and puts the entry under it on the errata page. */
  void publish(Evidence evidence, Verdict verdict, String finding) {
    evidence.verdict(id, statement, verdict, finding);
    Section head =
        Section.titled(section.title())
            .paragraph("The paper: " + statement)
            .paragraph("Found: " + finding);
    evidence.showOn(
        Exhibit.ERRATA,
        new Section(
            section.title(),
            Stream.concat(head.blocks().stream(), section.blocks().stream()).toList()));
  }

  /** Opens the page; its title sorts before A1. */
  static void introduce(Evidence evidence, Section introduction) {
    evidence.showOn(Exhibit.ERRATA, introduction);
  }
}
