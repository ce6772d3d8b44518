package org.spinladder.reports.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.spinladder.reports.Table;
import org.spinladder.reports.page.Block;

/** One page of a report while it is being written. It has no script, and loads nothing remote. */
final class HtmlPage {
  /** Fewer sections than this need no list of contents. */
  private static final int LEAST_LISTED = 3;

  private static final String NOTHING_LOADED =
      "default-src 'none'; style-src 'unsafe-inline'; img-src data:";

  final Markup body = new Markup();
  private final ReportDirectory directory;
  private final Map<Origin, String> allure;

  /** {@code allure} has the address of each check's page there. */
  HtmlPage(ReportDirectory directory, String title, Map<Origin, String> allure) throws IOException {
    this.allure = allure;
    this.directory = directory;
    body.trusted("<!DOCTYPE html>\n").open("html", "lang", "en").open("head");
    body.empty("meta", "charset", "utf-8");
    body.empty("meta", "http-equiv", "Content-Security-Policy", "content", NOTHING_LOADED);
    body.empty("meta", "name", "viewport", "content", "width=device-width, initial-scale=1");
    body.empty("link", "rel", "icon", "href", "data:,");
    body.element("title", title);
    try (InputStream style = HtmlPage.class.getResourceAsStream("report.css")) {
      String css = new String(Objects.requireNonNull(style).readAllBytes(), UTF_8);
      body.open("style").trusted(css).close("style", "head").open("body").open("main");
    }
  }

  /** Writes a list of contents, and each section under a heading such as {@code h2}. */
  void sections(List<Report.Shown> sections, String heading, List<ShownClaim> claims)
      throws IOException {
    List<String> anchors = new ArrayList<>();
    for (Report.Shown shown : sections) {
      anchors.add(
          ClaimList.idOf(shown.section())
              .filter(id -> !anchors.contains(id))
              .orElse("section-" + (anchors.size() + 1)));
    }
    if (sections.size() >= LEAST_LISTED) {
      body.open("ul", "class", "contents");
      for (int i = 0; i < sections.size(); i++) {
        String title = sections.get(i).section().title();
        body.open("li").element("a", title, "href", "#" + anchors.get(i)).close("li");
      }
      body.close("ul");
    }
    for (int i = 0; i < sections.size(); i++) {
      Report.Shown shown = sections.get(i);
      String anchor = anchors.get(i);
      body.open("section", "id", anchor).element(heading, shown.section().title());
      claims.stream()
          .filter(claim -> claim.id().equals(anchor) && claim.origin().equals(shown.origin()))
          .map(ClaimBadge::of)
          .forEach(badge -> badge(badge.words(), badge.tone));
      source(shown.origin(), Optional.empty());
      blocks(shown, shown.section().blocks());
      body.close("section").trusted("\n");
    }
  }

  /** Writes blocks of a section, and warns if its check failed. */
  void blocks(Report.Shown shown, List<Block> blocks) throws IOException {
    if (shown.origin().status().fails()) {
      body.element("p", "The check behind this section failed.", "class", "warning");
    }
    boolean math = shown.page().equals(Findings.Exhibit.ERRATA);
    for (Block block : blocks) {
      if (block instanceof Block.Paragraph paragraph) {
        body.open("p").trusted(html(paragraph.text(), math)).close("p");
      } else if (block instanceof Block.Formula formula) {
        formula(formula, math);
      } else if (block instanceof Block.Tabulated tabulated) {
        table(tabulated.table(), math);
      } else if (block instanceof Block.Drawn drawn) {
        figure(drawn);
      }
    }
  }

  /** A line that names the recorded run, if that is the origin, and links to the check. */
  void source(Origin origin, Optional<Link> evidence) {
    List<Link> links = new ArrayList<>(evidence.stream().toList());
    inAllure(origin).ifPresent(address -> links.add(new Link("The check in Allure", address)));
    if (links.isEmpty() && origin.recordedAt().isEmpty()) {
      return;
    }
    body.open("p", "class", "source");
    origin
        .recordedAt()
        .ifPresent(
            commit ->
                body.element(
                    "span", "From the recorded run of commit " + commit, "class", "recorded"));
    links.forEach(link -> body.text(" ").element("a", link.text(), "href", link.address()));
    body.close("p");
  }

  Optional<String> inAllure(Origin origin) {
    return Optional.ofNullable(allure.get(origin));
  }

  /** The heading to which a link within the page leads. */
  void heading(Link link) {
    body.element("h2", link.text(), "id", link.address().substring(1));
  }

  /** {@code math} says whether its text may hold formulas. */
  void table(Table table, boolean math) throws IOException {
    Table plain = math ? MathText.plain(table) : table;
    String csv = directory.add(ReportDirectory.FIGURES, plain.title(), ".csv", plain.csv());
    body.open("p", "class", "label").trusted(html(table.title(), math)).text(" · ");
    body.element("a", "CSV", "href", csv).close("p");
    HtmlTable.write(table, text -> html(text, math), body);
  }

  private void formula(Block.Formula formula, boolean math) {
    body.open("p", "class", "label").trusted(html(formula.label(), math)).close("p");
    if (math && MathText.hasFormula(formula.text())) {
      body.open("div", "class", "formulas");
      formula.text().lines().forEach(line -> body.open("p").trusted(html(line, true)).close("p"));
      body.close("div");
    } else {
      body.element("pre", formula.text());
    }
  }

  private static String html(String text, boolean math) {
    return math ? MathText.typeset(text) : new Markup().text(text).toString();
  }

  /** A row of buttons. */
  void links(List<Link> links) {
    body.open("nav");
    links.forEach(link -> body.element("a", link.text(), "href", link.address()));
    body.close("nav");
  }

  /** A word in a coloured box; {@code tone} is good, bad, mixed or plain. */
  void badge(String word, String tone) {
    body.element("span", word, "class", "badge " + tone);
  }

  void writeAs(String name) throws IOException {
    directory.write(name, body.close("main", "body", "html") + "\n");
  }

  /** The figure stands in the page itself, so the page can be mailed alone. */
  private void figure(Block.Drawn figure) throws IOException {
    body.open("figure").trusted(figure.svg()).open("figcaption").text(figure.caption() + " ");
    download("SVG", figure.data().title(), ".svg", figure.svg());
    body.text(" · ");
    download("CSV", figure.data().title(), ".csv", figure.data().csv());
    body.close("figcaption", "figure");
  }

  private void download(String text, String title, String extension, String content)
      throws IOException {
    body.element(
        "a", text, "href", directory.add(ReportDirectory.FIGURES, title, extension, content));
  }
}
