package org.spinladder.reports.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.spinladder.reports.Verdict;
import org.spinladder.reports.internal.Findings.Claim;
import org.spinladder.reports.page.Section;

/**
 * The part of the summary that gives the verdicts on the paper.
 *
 * @param evidence the address of the first section on a claim, by the claim's id
 */
record ClaimList(List<Claim> claims, Map<String, String> evidence) {
  private static final String ANCHOR = "claims";
  private static final Pattern ID = Pattern.compile("^[A-Z]\\d+\\b");

  /** The id of the claim that a section is on, if its title begins with one, as "L4: …" does. */
  static Optional<String> idOf(Section section) {
    return ID.matcher(section.title()).results().findFirst().map(MatchResult::group);
  }

  /** The way to it, unless it is empty. */
  Optional<Link> link() {
    return claims.isEmpty()
        ? Optional.empty()
        : Optional.of(new Link("The paper's claims", "#" + ANCHOR));
  }

  void writeOn(HtmlPage page) {
    if (claims.isEmpty()) {
      return;
    }
    page.body.element("h2", "The paper's claims", "id", ANCHOR);
    page.body.element(
        "p",
        "From Sugimoto, Mori, Tohyama and Maekawa, “Magnetic Phase Diagram of Frustrated Spin"
            + " Ladder”. Each verdict comes from a check of this run.");
    Map<Boolean, List<Claim>> isLandmark =
        claims.stream().collect(Collectors.partitioningBy(claim -> claim.id().startsWith("L")));
    list(page, "Landmarks", isLandmark.getOrDefault(true, List.of()));
    list(page, "Algebra", isLandmark.getOrDefault(false, List.of()));
  }

  private void list(HtmlPage page, String heading, List<Claim> listed) {
    if (listed.isEmpty()) {
      return;
    }
    Markup body = page.body.element("h3", heading).open("ul", "class", "rows");
    for (Claim claim : listed) {
      body.open("li");
      page.badge(claim.verdict().toString(), tone(claim.verdict()));
      body.open("div").element("b", claim.id()).text(" " + claim.statement());
      body.open("p", "class", "note").text(claim.finding());
      String address = evidence.get(claim.id());
      if (address != null) {
        body.text(" ").element("a", "Evidence", "href", address);
      }
      body.close("p", "div", "li").trusted("\n");
    }
    body.close("ul");
  }

  private static String tone(Verdict verdict) {
    return switch (verdict) {
      case CONFIRMED -> "good";
      case CORRECTED -> "mixed";
      case NOT_REPRODUCED -> "bad";
      case UNRESOLVED, SKIPPED -> "plain";
    };
  }
}
