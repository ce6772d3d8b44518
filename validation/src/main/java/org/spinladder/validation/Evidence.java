package org.spinladder.validation;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.fail;

import com.google.errorprone.annotations.CheckReturnValue;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.spinladder.model.Energy;
import org.spinladder.model.Ladder;
import org.spinladder.reports.Captions;
import org.spinladder.reports.Table;
import org.spinladder.reports.Verdict;
import org.spinladder.reports.figure.Figure;
import org.spinladder.reports.internal.Comparison;
import org.spinladder.reports.internal.Findings;
import org.spinladder.reports.internal.Findings.Claim;
import org.spinladder.reports.internal.Findings.Exhibit;
import org.spinladder.reports.page.Section;

/**
 * What one check puts on record. A value that is not as expected fails the check when its method
 * returns, so the reports get every failing case and every figure. Safe to share by threads.
 */
public final class Evidence {
  private static final int MOST_FAILURES_QUOTED = 5;

  private final Map<String, String> parameters = new LinkedHashMap<>();
  private final List<Comparison> comparisons = new ArrayList<>();
  private final List<Claim> claims = new ArrayList<>();
  private final List<Exhibit> exhibits = new ArrayList<>();
  private long lastValueAt = System.nanoTime();

  Evidence() {}

  /** Records an input of the check. */
  public synchronized void parameter(String name, Object value) {
    parameters.put(name, value instanceof Ladder ladder ? Captions.of(ladder) : value.toString());
  }

  /** Starts an expectation of a number; {@code what} names the quantity and the case. */
  @CheckReturnValue
  public Measured that(String what, double actual) {
    return new Measured(what, actual, true, this::add);
  }

  /** Starts an expectation of an energy, which must also have converged. */
  @CheckReturnValue
  public Measured that(String what, Energy actual) {
    return new Measured(what, actual.energy(), actual.converged(), this::add);
  }

  /** Expects something exact, such as a count, a list or a formula, to equal {@code expected}. */
  public void equal(String what, Object actual, Object expected, String source) {
    boolean holds = actual.equals(expected);
    add(new Comparison(what, actual.toString(), expected.toString(), source, "", "", "", 0, holds));
  }

  /** Attaches a figure to the check in the Allure report. */
  public void attach(Figure figure) {
    showOn(Exhibit.ALLURE_ONLY, Section.titled(figure.title()).figure(figure, ""));
  }

  /** Attaches a table to the check in the Allure report. */
  public void attach(Table table) {
    showOn(Exhibit.ALLURE_ONLY, Section.titled(table.title()).table(table));
  }

  /** Puts a section on the summary page, and attaches its figures, tables and formulas. */
  public void show(Section section) {
    showOn(Exhibit.SUMMARY, section);
  }

  /** Like {@link #show}, but beside the verdict: for one figure with a short caption. */
  public void lead(Section section) {
    showOn(Exhibit.LEAD, section);
  }

  /**
   * Like {@link #show}, but on a page with this title, to which the summary links. Any number of
   * checks may add to one page; its sections are in the order of their titles, A2 before A10.
   */
  public synchronized void showOn(String page, Section section) {
    exhibits.add(new Exhibit(page, section));
  }

  /**
   * Gives a verdict on one of the paper's claims. If the check fails, the reports show none.
   *
   * @param id such as {@code L1}
   * @param statement what the paper says
   * @param finding what was found, with its numbers
   */
  public synchronized void verdict(String id, String statement, Verdict verdict, String finding) {
    claims.add(new Claim(id, statement, verdict, finding));
  }

  synchronized Findings findings() {
    List<Comparison> sorted = comparisons.stream().sorted(Comparison.WORST_FIRST).toList();
    return new Findings(
        new LinkedHashMap<>(parameters), sorted, List.copyOf(claims), List.copyOf(exhibits));
  }

  synchronized int comparisonCount() {
    return comparisons.size();
  }

  /** Fails if any comparison after the first {@code skipped} does not hold. */
  synchronized void assertHolds(int skipped) {
    List<Comparison> all = comparisons.subList(skipped, comparisons.size());
    List<Comparison> wrong =
        all.stream().filter(c -> !c.holds()).sorted(Comparison.WORST_FIRST).toList();
    if (!wrong.isEmpty()) {
      String worst =
          wrong.stream()
              .limit(MOST_FAILURES_QUOTED)
              .map(Comparison::sentence)
              .collect(joining("\n"));
      fail("Not as expected: %s of %s values.\n%s", wrong.size(), all.size(), worst);
    }
  }

  private synchronized void add(Comparison comparison) {
    long now = System.nanoTime();
    comparisons.add(comparison.taking(TimeUnit.NANOSECONDS.toMillis(now - lastValueAt)));
    lastValueAt = now;
  }
}
