package org.spinladder.reports.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.spinladder.reports.Verdict;
import org.spinladder.reports.figure.Axis;
import org.spinladder.reports.figure.Figure;
import org.spinladder.reports.internal.Findings.Claim;
import org.spinladder.reports.internal.Findings.Exhibit;
import org.spinladder.reports.page.Section;

/** Made-up results for the tests of the pages. */
final class SampleRun {
  static final String MARKUP = "<img id=injected src=x>";

  private static final String LONG_FORMULA =
      MathText.of("H = J1/2 (" + "T+(j) T-(j+1) + ".repeat(12) + "h.c.)");

  private SampleRun() {}

  static RunResult of(CheckResult... checks) {
    return new RunResult(Map.of(RunResult.TIER, "quick"), List.of(checks));
  }

  /** The same results, as if they had come {@code days} later. */
  static RunResult later(int days, CheckResult... checks) {
    long start = days * 86_400_000L;
    CheckResult.Timing timing = new CheckResult.Timing(start, start + 1500, "main");
    return of(
        Stream.of(checks)
            .map(
                c ->
                    new CheckResult(
                        c.check(), c.status(), c.message(), c.trace(), timing, c.findings()))
            .toArray(CheckResult[]::new));
  }

  /** Leaves in a folder what a run leaves for a site to be made of. */
  static Path stored(RunResult run, Path folder) throws IOException {
    RunData.write(run, RunResult.NONE, ReportDirectory.cleared(folder));
    return folder;
  }

  static CheckResult bare(String claim, Status status) {
    return check(claim, status, Findings.NONE);
  }

  /** A check that has passed, with one of everything that a check can record. */
  static CheckResult rich() {
    double[] values = {1, 2};
    Figure figure =
        Figure.of("Sample curve", Axis.linear("x"), Axis.log("y")).line("a", values, values);
    Comparison energy =
        new Comparison(
            "E " + MARKUP,
            "-17.9999",
            "-18",
            "closed form",
            "0.001",
            "J⊥ is small",
            "1e-4",
            0.1,
            true,
            1234);
    return check(
        "Dimers are exact",
        Status.PASSED,
        new Findings(
            Map.of("rungs", "twenty-four"),
            List.of(energy),
            List.of(new Claim("L1", "There are plateaux", Verdict.CONFIRMED, "three of them")),
            List.of(
                new Exhibit(Exhibit.SUMMARY, Section.titled("Curve").figure(figure, MARKUP)),
                new Exhibit(Exhibit.ERRATA, Section.titled("A10").paragraph("tenth")),
                new Exhibit(
                    Exhibit.ERRATA,
                    Section.titled("A2").paragraph("second").formula("Printed", LONG_FORMULA)),
                new Exhibit(Exhibit.LEAD, Section.titled("Diagram").figure(figure, "The diagram.")),
                new Exhibit(Exhibit.ALLURE_ONLY, Section.titled("Aside").formula("f", "x + y")))));
  }

  /** A check that has failed, with verdicts on a claim of each page and on one of none. */
  static CheckResult judging(String claim) {
    return check(
        claim,
        Status.FAILED,
        new Findings(
            Map.of(),
            List.of(),
            Stream.of("L4", "L40", "A2")
                .map(id -> new Claim(id, "It holds", Verdict.CONFIRMED, "by " + id))
                .toList(),
            Stream.of("L4: gaps", "L4: levels")
                .map(title -> new Exhibit(Exhibit.SUMMARY, Section.titled(title)))
                .toList()));
  }

  /** The check of a landmark, with a verdict, and a section that repeats it. */
  static CheckResult landmark(String id, Status status) {
    String finding = status == Status.SKIPPED ? "It belongs to the full tier." : "found for " + id;
    Section section =
        Section.titled(id + ": widths")
            .paragraph("It is corrected: " + finding)
            .paragraph("numbers of " + id);
    return check(
        id + " is judged",
        status,
        new Findings(
            Map.of(),
            List.of(),
            List.of(new Claim(id, "statement of " + id, Verdict.CORRECTED, finding)),
            status == Status.SKIPPED ? List.of() : List.of(new Exhibit(Exhibit.SUMMARY, section))));
  }

  /** A run of commit 0123456789 in which these landmarks have passed. */
  static RunResult recorded(String... ids) {
    return new RunResult(
        Map.of(RunResult.COMMIT, "0123456789abcdef", RunResult.TIER, "paper"),
        Stream.of(ids).map(id -> landmark(id, Status.PASSED)).toList());
  }

  /** The summary, written without Allure. */
  static String summary(RunResult run, RunResult recorded, Path folder) throws IOException {
    ReportDirectory directory = ReportDirectory.cleared(folder);
    new Report(run, recorded, History.NONE, List.of(), Map.of())
        .writePages(directory, RunData.write(run, recorded, directory), Map.of());
    return Files.readString(directory.summary());
  }

  /** The check that injects faults, one of which has been missed. */
  static CheckResult missedFault() {
    return check(
        "Every fault is caught",
        Status.FAILED,
        new Findings(
            Map.of(),
            List.of(),
            List.of(),
            List.of(
                new Exhibit(Exhibit.SUMMARY, Section.titled("Faults by engine")),
                new Exhibit(FaultMatrix.PAGE, Section.titled("A lost bond")))));
  }

  static CheckResult check(String claim, Status status, Findings findings) {
    return new CheckResult(
        new CheckResult.Check(claim, "Closed forms", claim, "Sample." + claim),
        status,
        status == Status.PASSED ? "" : "why it is " + status,
        "",
        new CheckResult.Timing(0, 1, "main"),
        findings);
  }
}
