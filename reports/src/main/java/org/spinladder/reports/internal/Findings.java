package org.spinladder.reports.internal;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.spinladder.reports.Verdict;
import org.spinladder.reports.page.Block;
import org.spinladder.reports.page.Section;

/**
 * All that one check has recorded.
 *
 * @param parameters its inputs, by name
 * @param comparisons its values, the worst first
 * @param claims its verdicts on the paper
 * @param exhibits its figures, tables and text
 * @param unjudged the claims on which it has no verdict, because it failed
 */
public record Findings(
    Map<String, String> parameters,
    List<Comparison> comparisons,
    List<Claim> claims,
    List<Exhibit> exhibits,
    List<Unjudged> unjudged) {

  /** Those of a check that recorded nothing. */
  public static final Findings NONE = new Findings(Map.of(), List.of(), List.of(), List.of());

  /** Those of a check that has not ended yet. */
  public Findings(
      Map<String, String> parameters,
      List<Comparison> comparisons,
      List<Claim> claims,
      List<Exhibit> exhibits) {
    this(parameters, comparisons, claims, exhibits, List.of());
  }

  /** A verdict on the statement with this id, and the finding behind it. */
  public record Claim(String id, String statement, Verdict verdict, String finding) {}

  /** A statement without a verdict. */
  public record Unjudged(String id, String statement) {}

  /** What stands once the check has ended: only one that passed settles anything. */
  Findings after(Status status) {
    if (status == Status.PASSED || claims.isEmpty()) {
      return this;
    }
    if (status == Status.SKIPPED) {
      List<Claim> skipped =
          claims.stream()
              .map(c -> new Claim(c.id(), c.statement(), Verdict.SKIPPED, c.finding()))
              .toList();
      return new Findings(parameters, comparisons, skipped, exhibits);
    }
    return new Findings(
        parameters,
        comparisons,
        List.of(),
        exhibits.stream().map(this::withoutFindings).toList(),
        claims.stream().map(claim -> new Unjudged(claim.id(), claim.statement())).toList());
  }

  List<String> claimIds() {
    return Stream.concat(claims.stream().map(Claim::id), unjudged.stream().map(Unjudged::id))
        .toList();
  }

  private Exhibit withoutFindings(Exhibit exhibit) {
    List<Block> blocks =
        exhibit.section().blocks().stream().filter(block -> !quotesAFinding(block)).toList();
    return new Exhibit(exhibit.page(), new Section(exhibit.section().title(), blocks));
  }

  private boolean quotesAFinding(Block block) {
    return block instanceof Block.Paragraph paragraph
        && claims.stream()
            .map(Claim::finding)
            .anyMatch(finding -> !finding.isBlank() && paragraph.text().contains(finding));
  }

  /** A section, and the title of the page on which it stands. Allure gets every one. */
  public record Exhibit(String page, Section section) {
    /** The page that a reader opens first. */
    public static final String SUMMARY = "Summary";

    /** The place beside the verdict, at the top of the summary. */
    public static final String LEAD = "First screen";

    /** The page whose text may hold formulas, marked by {@link MathText#of}. */
    public static final String ERRATA = "Errata to the paper";

    /** No page. */
    public static final String ALLURE_ONLY = "";
  }
}
