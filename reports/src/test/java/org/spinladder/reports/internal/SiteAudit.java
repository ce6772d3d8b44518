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
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Opens the pages of a site in Chromium, at the width of a phone. */
final class SiteAudit {
  private static final Pattern FOUND = Pattern.compile("(?s)<pre id=\"found\">(.*?)</pre>");

  private SiteAudit() {}

  /** Each request, broken link, page that is too wide, and text that is too small. */
  static List<String> faults(Path site, Path scratch) throws IOException, InterruptedException {
    List<Path> pages;
    try (Stream<Path> files = Files.list(site)) {
      pages = files.filter(file -> file.toString().endsWith(".html")).toList();
    }
    Chromium.Visit visit = Chromium.open(address(pages, scratch), scratch);
    String found = FOUND.matcher(visit.dom()).results().findFirst().orElseThrow().group(1);
    assertThat(lines(found, "done"))
        .as("the pages that were seen")
        .hasSameSizeAs(pages)
        .isNotEmpty();
    return Stream.of(
            visit.blocked().stream(),
            lines(found, "fault"),
            lines(found, "link")
                .filter(line -> !leadsInto(site, line.substring(line.lastIndexOf(' ') + 1))))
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

  private static boolean leadsInto(Path site, String address) {
    if (!address.startsWith("file:")) {
      return false;
    }
    String[] parts = address.split("#", 2);
    Path file = Path.of(URI.create(parts[0]));
    return file.startsWith(site.toAbsolutePath().normalize())
        && Files.isRegularFile(file)
        && (parts.length == 1
            || contentOf(file.toFile(), UTF_8).contains(" id=\"" + parts[1] + '"'));
  }
}
