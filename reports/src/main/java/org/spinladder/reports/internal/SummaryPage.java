package org.spinladder.reports.internal;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.spinladder.reports.Verdict;
import org.spinladder.reports.internal.Findings.Claim;

/** The page for a physicist: the verdict, the paper's claims, the figures, then every check. */
final class SummaryPage {
  private final RunResult run;
  private final HtmlPage page;
  private final Markup body;

  SummaryPage(RunResult run, ReportDirectory directory) throws IOException {
    this.run = run;
    page = new HtmlPage(directory, "spin-ladder validation: " + headline(run));
    body = page.body;
  }

  /** {@code links} maps the titles of further pages to their files. */
  void write(List<Report.Shown> sections, Map<String, String> links) throws IOException {
    verdict();
    body.open("nav");
    links.forEach((title, file) -> body.element("a", title, "href", file));
    body.element("a", "All checks", "href", "#checks");
    body.element("a", "Allure report", "href", ReportDirectory.ALLURE).close("nav");
    CheckList checks = new CheckList(page);
    if (!run.failed().isEmpty()) {
      body.element("h2", "What failed");
      checks.failures(run.failed());
    }
    claims();
    if (!sections.isEmpty()) {
      body.element("h2", "Figures and tables");
    }
    for (Report.Shown shown : sections) {
      page.section(shown.section(), "h3", shown.status());
    }
    body.element("h2", "All checks", "id", "checks");
    checks.byGroup(run.checks());
    body.element("h2", "This run").open("dl");
    run.facts().forEach((name, value) -> body.element("dt", name).element("dd", value));
    body.close("dl");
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
    body.element(
        "p",
        "Variational matrix-product states (VMPS), exact diagonalization (ED) and perturbation"
            + " theory share no numerical code. The checks hold them against each other, against"
            + " closed forms and against outside values, on the frustrated two-leg spin-1/2 ladder.");
  }

  private void claims() {
    List<Claim> claims =
        run.checks().stream()
            .flatMap(c -> c.findings().claims().stream().map(claim -> standing(claim, c.status())))
            .sorted(Comparator.comparing(Claim::id, NaturalOrder.TEXT))
            .toList();
    if (claims.isEmpty()) {
      return;
    }
    body.element("h2", "The paper's claims");
    body.element(
        "p",
        "From Sugimoto, Mori, Tohyama and Maekawa, “Magnetic Phase Diagram of Frustrated Spin"
            + " Ladder”. Each verdict was computed in this run.");
    body.open("ul", "class", "rows");
    for (Claim claim : claims) {
      body.open("li");
      page.badge(claim.verdict().toString(), tone(claim.verdict()));
      body.open("div").element("b", claim.id()).text(" " + claim.statement());
      body.element("p", claim.finding(), "class", "note").close("div", "li").trusted("\n");
    }
    body.close("ul");
  }

  /** A check that failed settles nothing. */
  private static Claim standing(Claim claim, Status status) {
    if (status == Status.PASSED) {
      return claim;
    }
    String finding = "Its check did not pass, so this is not established: " + claim.finding();
    return new Claim(claim.id(), claim.statement(), Verdict.UNRESOLVED, finding);
  }

  private static String tone(Verdict verdict) {
    return switch (verdict) {
      case CONFIRMED -> "good";
      case CORRECTED -> "mixed";
      case NOT_REPRODUCED -> "bad";
      case UNRESOLVED -> "plain";
    };
  }
}
