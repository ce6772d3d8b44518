package org.spinladder.reports.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/**
 * Makes the Allure report as one HTML file. Allure's generator is published only as a command-line
 * archive, so this module carries that archive and runs it in a Java process of its own.
 */
final class AllureReport {
  /** Allure's page has no such policy of its own. With it, a browser refuses anything remote. */
  private static final String NOTHING_REMOTE =
      "<meta http-equiv=\"Content-Security-Policy\""
          + " content=\"default-src data: blob: 'unsafe-inline' 'unsafe-eval'\">";

  /** Allure has no dark theme, so its light one is inverted, but for what is dark or coloured. */
  private static final String DARK =
      "<style>@media screen and (prefers-color-scheme: dark) {"
          + " html { background: #fff; filter: invert(.9) hue-rotate(180deg); }"
          + " .side-nav, .label { filter: invert(1) hue-rotate(180deg); } }</style>";

  /** How the page embeds the data of a check, under a name that Allure draws at random. */
  private static final Pattern EMBEDDED_CHECK =
      Pattern.compile("'data/test-cases/(\\w+)\\.json','([^']*)'");

  private AllureReport() {}

  /** Writes the report as {@code name}, and gives the address of the page of each check. */
  static Map<CheckResult, String> write(
      RunResult run, History earlier, ReportDirectory directory, String name) throws IOException {
    String page = page(run, earlier);
    directory.write(name, page);
    ObjectMapper json = new ObjectMapper();
    Map<String, String> byHistoryId = new HashMap<>();
    for (MatchResult embedded : EMBEDDED_CHECK.matcher(page).results().toList()) {
      JsonNode check = json.readTree(Base64.getDecoder().decode(embedded.group(2)));
      byHistoryId.put(check.path("historyId").asText(), name + "#testresult/" + embedded.group(1));
    }
    Map<CheckResult, String> addresses = new HashMap<>();
    for (CheckResult result : run.checks()) {
      addresses.put(
          result, byHistoryId.getOrDefault(AllureHistory.idOf(result.check().id()), name));
    }
    return addresses;
  }

  private static String page(RunResult run, History earlier) throws IOException {
    try (ScratchFolder scratch = ScratchFolder.create()) {
      Path home = scratch.path();
      unpackLibraries(Files.createDirectory(home.resolve("lib")));
      Path results = Files.createDirectory(home.resolve("results"));
      new AllureResults(results).write(run);
      new AllureHistory(earlier).writeTo(results);
      generate(home);
      return Files.readString(home.resolve("report/index.html"))
          .replaceFirst("<meta charset=\"utf-8\">", "$0\n    " + NOTHING_REMOTE + DARK);
    }
  }

  private static void unpackLibraries(Path lib) throws IOException {
    InputStream archive = AllureReport.class.getResourceAsStream("allure-commandline.zip");
    try (ZipInputStream zip = new ZipInputStream(Objects.requireNonNull(archive))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        String name = entry.getName();
        if (name.matches("allure-[\\d.]+/lib/[\\w.-]+\\.jar")) {
          Files.copy(zip, lib.resolve(name.substring(name.lastIndexOf('/') + 1)));
        }
      }
    }
  }

  /** Runs on this JVM's own runtime, so no other Java need be installed. */
  private static ProcessBuilder generator(Path home) {
    ProcessBuilder command =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Dfile.encoding=UTF-8",
                "-Duser.language=en",
                "-Duser.country=US",
                "-cp",
                "lib" + File.separator + "*",
                "io.qameta.allure.CommandLine",
                "generate",
                "--single-file",
                "--name",
                "spin-ladder validation",
                "--output",
                "report",
                "results")
            .directory(home.toFile())
            .redirectErrorStream(true);
    // This switches off the page's analytics script, and the generator's own call home.
    command.environment().put("ALLURE_NO_ANALYTICS", "true");
    command.environment().put("APP_HOME", home.toString());
    return command;
  }

  private static void generate(Path home) throws IOException {
    Path log = home.resolve("log");
    Process allure = generator(home).redirectOutput(log.toFile()).start();
    try {
      if (allure.waitFor() != 0) {
        String output = new String(Files.readAllBytes(log), Charset.defaultCharset());
        throw new IOException("Allure's generator failed: " + output.strip());
      }
    } catch (InterruptedException e) {
      allure.destroyForcibly();
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("Allure's generator was interrupted.");
    }
  }
}
