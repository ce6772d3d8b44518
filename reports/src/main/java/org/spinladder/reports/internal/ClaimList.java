package org.spinladder.reports.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.spinladder.reports.page.Section;

/**
 * The parts of the summary that give the verdicts on the paper.
 *
 * @param evidence the address of the first section on a claim, by the claim's id
 */
record ClaimList(List<ShownClaim> claims, Map<String, String> evidence) {
  static final Link HEADING = new Link("The paper's claims", "#claims");

  private static final Pattern ID = Pattern.compile("^[A-Z]\\d+\\b");

  /** The id of the claim that a section is on, if its title begins with one, as "L4: …" does. */
  static Optional<String> idOf(Section section) {
    return ID.matcher(section.title()).results().findFirst().map(MatchResult::group);
  }

  /** How many claims have each verdict, what that verdict means, and which they are. */
  void tallyOn(HtmlPage page) {
    Markup body = page.body.open("div", "id", "tally");
    body.element("p", "The paper's claims: " + claims.size() + " examined", "class", "label");
    body.open("ul");
    for (ClaimBadge badge : ClaimBadge.values()) {
      List<ShownClaim> own = claims.stream().filter(c -> ClaimBadge.of(c) == badge).toList();
      if (badge.isVerdict() || !own.isEmpty()) {
        body.open("li");
        page.badge(own.size() + " " + badge.words(), badge.tone);
        body.open("div").text(badge.meaning).open("span", "class", "ids");
        own.forEach(claim -> body.text(" ").element("a", claim.id(), "href", "#" + anchor(claim)));
        body.close("span", "div", "li");
      }
    }
    body.close("ul");
    List<String> commits = claims.stream().flatMap(c -> c.origin().recordedAt().stream()).toList();
    if (!commits.isEmpty()) {
      body.element(
          "p",
          "From the recorded run of commit %s: %s of the %s."
              .formatted(commits.get(0), commits.size(), claims.size()),
          "class",
          "note");
    }
    body.close("div");
  }

  void writeOn(HtmlPage page) {
    page.heading(HEADING);
    page.body.element(
        "p",
        "From Sugimoto, Mori, Tohyama and Maekawa, “Magnetic Phase Diagram of Frustrated Spin"
            + " Ladder”. Each verdict comes from a check of this run, unless it names another.");
    list(page, "Landmarks", claims.stream().filter(ShownClaim::isLandmark).toList());
    list(page, "Algebra", claims.stream().filter(claim -> !claim.isLandmark()).toList());
  }

  private void list(HtmlPage page, String heading, List<ShownClaim> listed) {
    if (listed.isEmpty()) {
      return;
    }
    Markup body = page.body.element("h3", heading).open("ul", "class", "rows");
    for (ShownClaim claim : listed) {
      ClaimBadge badge = ClaimBadge.of(claim);
      body.open("li", "id", anchor(claim));
      page.badge(badge.words(), badge.tone);
      body.open("div").element("b", claim.id()).text(" ");
      body.trusted(MathText.typeset(claim.statement()));
      body.open("p", "class", "note").trusted(MathText.typeset(claim.finding())).close("p");
      page.source(
          claim.origin(),
          Optional.ofNullable(evidence.get(claim.id())).map(at -> new Link("Evidence", at)));
      body.close("div", "li").trusted("\n");
    }
    body.close("ul");
  }

  private static String anchor(ShownClaim claim) {
    return "claim-" + claim.id();
  }
}
