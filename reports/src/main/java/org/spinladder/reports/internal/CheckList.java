package org.spinladder.reports.internal;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;

/** The parts of the summary that list checks. */
final class CheckList {
  private final HtmlPage page;
  private final Markup body;
  private final RunResult recorded;

  /** {@code recorded} has the checks that stand in for skipped ones. */
  CheckList(HtmlPage page, RunResult recorded) {
    this.recorded = recorded;
    this.page = page;
    this.body = page.body;
  }

  /** Each failed check with its message. */
  void failures(List<CheckResult> failed) {
    body.open("ul", "class", "rows");
    for (CheckResult result : failed) {
      openRow(result);
      body.element("pre", result.message()).close("div", "li");
    }
    body.close("ul");
  }

  /** One folded list for each group; that of a group with a failure is open. */
  void byGroup(List<CheckResult> results) {
    results.stream()
        .collect(groupingBy(result -> result.check().group(), LinkedHashMap::new, toList()))
        .forEach(this::group);
  }

  private void group(String name, List<CheckResult> results) {
    long passed = results.stream().filter(result -> result.status() == Status.PASSED).count();
    long skipped = results.stream().filter(result -> result.status() == Status.SKIPPED).count();
    boolean fails = passed + skipped < results.size();
    body.trusted(fails ? "<details open>" : "<details>").open("summary");
    page.badge(
        passed + " of " + (results.size() - skipped),
        fails ? "bad" : passed > 0 ? "good" : "plain");
    long shown = results.stream().filter(result -> standIn(result).isPresent()).count();
    body.open("span").text(name);
    body.text(shown > 0 ? " (" + shown + " from the recorded run)" : "");
    body.text(skipped > shown ? " (" + (skipped - shown) + " skipped)" : "");
    body.close("span", "summary").open("ul", "class", "rows");
    for (CheckResult result : results) {
      openRow(result);
      body.element("p", note(result), "class", "note");
      standIn(result).ifPresent(origin -> page.source(origin, Optional.empty()));
      body.close("div", "li").trusted("\n");
    }
    body.close("ul", "details");
  }

  private void openRow(CheckResult result) {
    Status status = result.status();
    body.open("li");
    page.badge(
        standIn(result).isPresent() ? "recorded" : status.word(),
        status.fails() ? "bad" : status == Status.PASSED ? "good" : "plain");
    body.open("div");
    String claim = result.check().claim();
    page.inAllure(Origin.of(result))
        .ifPresentOrElse(
            address -> body.element("a", claim, "href", address), () -> body.text(claim));
  }

  private Optional<Origin> standIn(CheckResult result) {
    return recorded.checks().stream()
        .filter(check -> result.status() == Status.SKIPPED && RecordedRun.correspond(result, check))
        .map(check -> Origin.recorded(check, recorded))
        .findFirst();
  }

  private static String note(CheckResult result) {
    List<Comparison> comparisons = result.findings().comparisons();
    if (result.status() == Status.SKIPPED || comparisons.isEmpty()) {
      return result.message();
    }
    Comparison worst = comparisons.get(0);
    String lead =
        comparisons.size() == 1 ? "" : "The worst of " + comparisons.size() + " values — ";
    return lead
        + worst.sentence()
        + "."
        + (worst.reason().isEmpty() ? "" : " Tolerance: " + worst.reason() + ".");
  }
}
