package org.spinladder.reports.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.contentOf;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Opens the pages of a site in Chromium, as a phone and as a laptop show them. */
final class SiteAudit {
  private static final Pattern FOUND = Pattern.compile("(?s)<pre id=\"found\">(.*?)</pre>");

  private SiteAudit() {}

  /** Each request, each broken link, and what {@code audit.html} finds, in light and dark mode. */
  static List<String> faults(Path site, Path scratch) throws IOException, InterruptedException {
    return Stream.concat(
            faults(site, scratch, "light").stream(),
            faults(site, scratch, "dark", Chromium.DARK_MODE).stream())
        .distinct()
        .toList();
  }

  private static List<String> faults(Path site, Path scratch, String mode, String... flags)
      throws IOException, InterruptedException {
    List<Path> pages;
    try (Stream<Path> files = Files.list(site)) {
      pages = files.filter(file -> file.toString().endsWith(".html")).toList();
    }
    Chromium.Visit visit = Chromium.open(address(pages, scratch) + "&mode=" + mode, scratch, flags);
    String found = FOUND.matcher(visit.dom()).results().findFirst().orElseThrow().group(1);
    assertThat(lines(found, "done"))
        .as("the pages that were seen")
        .hasSize(2 * pages.size())
        .isNotEmpty();
    Map<Path, String> texts = new HashMap<>();
    return Stream.of(
            visit.blocked().stream(),
            lines(found, "fault"),
            lines(found, "link")
                .filter(line -> !leadsInto(site, line.substring(line.lastIndexOf(' ') + 1), texts)))
        .flatMap(faults -> faults)
        .toList();
  }

  private static String address(List<Path> pages, Path scratch) throws IOException {
    Path audit = Files.createTempDirectory(scratch, "audit").resolve("audit.html");
    try (InputStream source = SiteAudit.class.getResourceAsStream("audit.html")) {
      Files.copy(source, audit);
    }
    return pages.stream()
        .map(page -> "page=" + URLEncoder.encode(page.toUri().toString(), UTF_8))
        .collect(joining("&", audit.toUri() + "?", ""));
  }

  private static Stream<String> lines(String found, String kind) {
    return found.lines().filter(line -> line.startsWith(kind));
  }

  private static boolean leadsInto(Path site, String address, Map<Path, String> texts) {
    if (!address.startsWith("file:")) {
      return false;
    }
    String[] parts = address.split("#", 2);
    Path file = Path.of(URI.create(parts[0]));
    return file.startsWith(site.toAbsolutePath().normalize())
        && Files.isRegularFile(file)
        && (parts.length == 1
            || texts
                .computeIfAbsent(file, any -> contentOf(file.toFile(), UTF_8))
                .contains(target(parts[1])));
  }

  /** What a page must hold for a fragment to lead somewhere: an element, or a check of Allure. */
  private static String target(String fragment) {
    return fragment.startsWith("testresult/")
        ? fragment.replace("testresult/", "'data/test-cases/") + ".json'"
        : " id=\"" + fragment + '"';
  }
}
