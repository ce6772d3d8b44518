package org.spinladder.reports.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.spinladder.reports.Verdict;
import org.spinladder.reports.internal.Findings.Claim;

/** The part of the summary that gives the verdicts on the paper. */
record ClaimList(List<Claim> claims) {
  private static final String ANCHOR = "claims";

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

  private static void list(HtmlPage page, String heading, List<Claim> claims) {
    if (claims.isEmpty()) {
      return;
    }
    Markup body = page.body.element("h3", heading).open("ul", "class", "rows");
    for (Claim claim : claims) {
      body.open("li");
      page.badge(claim.verdict().toString(), tone(claim.verdict()));
      body.open("div").element("b", claim.id()).text(" " + claim.statement());
      body.element("p", claim.finding(), "class", "note").close("div", "li").trusted("\n");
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
