package org.spinladder.reports.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.spinladder.reports.Table;
import org.spinladder.reports.page.Block;
import org.spinladder.reports.page.Section;

/** One page of a report while it is being written. It has no script, and loads nothing remote. */
final class HtmlPage {
  /** Longer cells may wrap; shorter ones, such as numbers, stay on one line. */
  private static final int LONGEST_UNBROKEN_CELL = 24;

  private static final String NOTHING_LOADED =
      "default-src 'none'; style-src 'unsafe-inline'; img-src data:";

  final Markup body = new Markup();
  private final ReportDirectory directory;
  private final Set<String> anchors = new HashSet<>();

  HtmlPage(ReportDirectory directory, String title) throws IOException {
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

  /** Writes a section under a heading such as {@code h2}, and warns if its check failed. */
  void section(Section section, String heading, Status status) throws IOException {
    ClaimList.idOf(section)
        .filter(anchors::add)
        .ifPresentOrElse(id -> body.open("section", "id", id), () -> body.open("section"));
    body.element(heading, section.title());
    if (status.fails()) {
      body.element("p", "The check behind this section failed.", "class", "warning");
    }
    for (Block block : section.blocks()) {
      if (block instanceof Block.Paragraph paragraph) {
        body.element("p", paragraph.text());
      } else if (block instanceof Block.Formula formula) {
        body.element("p", formula.label(), "class", "label").element("pre", formula.text());
      } else if (block instanceof Block.Tabulated tabulated) {
        table(tabulated.table());
      } else if (block instanceof Block.Drawn drawn) {
        figure(drawn);
      }
    }
    body.close("section").trusted("\n");
  }

  void table(Table table) throws IOException {
    String csv = directory.add(ReportDirectory.FIGURES, table.title(), ".csv", table.csv());
    body.open("p", "class", "label").text(table.title() + " · ");
    body.element("a", "CSV", "href", csv).close("p");
    body.open("div", "class", "scrolls").open("table").open("thead").open("tr");
    table.header().forEach(name -> body.element("th", name));
    body.close("tr", "thead").open("tbody");
    for (List<String> row : table.rows()) {
      body.open("tr");
      for (String cell : row) {
        body.element("td", cell, "class", cell.length() > LONGEST_UNBROKEN_CELL ? "long" : "short");
      }
      body.close("tr").trusted("\n");
    }
    body.close("tbody", "table", "div");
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
