package org.spinladder.reports.internal;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;

/** The page for a physicist: the verdict, the paper's claims, the figures, then every check. */
final class SummaryPage {
  private static final String OWN_ENGINES =
      "Variational matrix-product states (VMPS), exact diagonalization (ED) and perturbation"
          + " theory share no numerical code. The checks hold them against each other, against"
          + " closed forms and against outside values, on the frustrated two-leg spin-1/2 ladder.";
  private static final String OUTSIDE_SOLVER =
      "The checks hold this solver's energies of the frustrated two-leg spin-1/2 ladder against"
          + " closed forms, exact diagonalization and outside values:";
  private static final List<Link> ALWAYS_LINKED =
      List.of(
          new Link("All checks", "#checks"),
          new Link("Settings and data", "#run"),
          new Link("Allure report", ReportDirectory.ALLURE));

  private final RunResult run;
  private final ClaimList claims;
  private final HtmlPage page;
  private final Markup body;

  SummaryPage(RunResult run, ClaimList claims, ReportDirectory directory) throws IOException {
    this.run = run;
    this.claims = claims;
    page = new HtmlPage(directory, "spin-ladder validation: " + headline(run));
    body = page.body;
  }

  void write(List<Report.Shown> sections, List<Link> pages, List<Link> data, History history)
      throws IOException {
    CheckList checks = new CheckList(page);
    verdict();
    page.links(
        Stream.of(claims.link().stream().toList(), pages, ALWAYS_LINKED)
            .flatMap(List::stream)
            .toList());
    if (!run.failed().isEmpty()) {
      body.element("h2", "What failed");
      checks.failures(run.failed());
    }
    claims.writeOn(page);
    if (!sections.isEmpty()) {
      body.element("h2", "Figures and tables");
    }
    for (Report.Shown shown : sections) {
      page.section(shown.section(), "h3", shown.status());
    }
    body.element("h2", "All checks", "id", "checks");
    checks.byGroup(run.checks());
    body.element("h2", "This run", "id", "run").open("dl");
    run.facts().forEach((name, value) -> body.element("dt", name).element("dd", value));
    body.close("dl");
    page.links(data);
    if (history.size() > 1) {
      page.table(history.table());
    }
    page.writeAs(ReportDirectory.SUMMARY);
  }

  private static String headline(RunResult run) {
    int ran = run.passed().size() + run.failed().size();
    if (ran == 0) {
      return "No check ran";
    }
    String checks = ran + (ran == 1 ? " check" : " checks");
    return run.failed().isEmpty()
        ? "Passed: %s, no failure".formatted(checks)
        : "Failed: %s of %s".formatted(run.failed().size(), checks);
  }

  private void verdict() {
    boolean passed = run.failed().isEmpty() && !run.passed().isEmpty();
    int comparisons = run.checks().stream().mapToInt(c -> c.findings().comparisons().size()).sum();
    body.element("p", "spin-ladder validation", "class", "label");
    body.open("header", "class", passed ? "good" : "bad").element("h1", headline(run));
    body.element(
        "p",
        "%s passed, %s failed, %s skipped. Values compared: %s. Tier: %s."
            .formatted(
                run.passed().size(),
                run.failed().size(),
                run.skipped().size(),
                comparisons,
                run.facts().getOrDefault(RunResult.TIER, "unknown")));
    body.close("header");
    String solver = run.facts().get(RunResult.SOLVER);
    if (solver == null) {
      body.element("p", OWN_ENGINES);
    } else {
      body.element("p", OUTSIDE_SOLVER).element("pre", solver);
    }
  }
}
