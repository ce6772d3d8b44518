package org.spinladder.reports.internal;

import java.util.List;
import java.util.Map;
import org.spinladder.reports.Verdict;
import org.spinladder.reports.page.Section;

/**
 * All that one check has recorded.
 *
 * @param parameters its inputs, by name
 * @param comparisons its values, the worst first
 * @param claims its verdicts on the paper
 * @param exhibits its figures, tables and text
 */
public record Findings(
    Map<String, String> parameters,
    List<Comparison> comparisons,
    List<Claim> claims,
    List<Exhibit> exhibits) {

  /** Those of a check that recorded nothing. */
  public static final Findings NONE = new Findings(Map.of(), List.of(), List.of(), List.of());

  /** A verdict on the statement with this id, and the finding behind it. */
  public record Claim(String id, String statement, Verdict verdict, String finding) {
    /** What stands of it once its check has ended: a check that failed settles nothing. */
    Claim after(Status status) {
      String doubt = "Its check did not pass, so this is not established: ";
      return switch (status) {
        case PASSED -> this;
        case SKIPPED -> new Claim(id, statement, Verdict.SKIPPED, finding);
        case FAILED, BROKEN -> new Claim(id, statement, Verdict.UNRESOLVED, doubt + finding);
      };
    }
  }

  /** A section, and the title of the page on which it stands. Allure gets every one. */
  public record Exhibit(String page, Section section) {
    /** The page that a reader opens first. */
    public static final String SUMMARY = "Summary";

    /** The place beside the verdict, at the top of the summary. */
    public static final String LEAD = "First screen";

    /** No page. */
    public static final String ALLURE_ONLY = "";
  }
}
