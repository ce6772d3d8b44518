package org.spinladder.reports.internal;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.LinkedHashMap;
import java.util.List;

/** The parts of the summary that list checks. */
final class CheckList {
  private final HtmlPage page;
  private final Markup body;

  CheckList(HtmlPage page) {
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
    body.open("span").text(name + (skipped > 0 ? " (" + skipped + " skipped)" : ""));
    body.close("span", "summary").open("ul", "class", "rows");
    for (CheckResult result : results) {
      openRow(result);
      body.element("p", note(result), "class", "note").close("div", "li").trusted("\n");
    }
    body.close("ul", "details");
  }

  private void openRow(CheckResult result) {
    Status status = result.status();
    body.open("li");
    page.badge(status.word(), status.fails() ? "bad" : status == Status.PASSED ? "good" : "plain");
    body.open("div").text(result.check().claim());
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
