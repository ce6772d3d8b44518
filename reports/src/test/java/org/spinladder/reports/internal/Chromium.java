package org.spinladder.reports.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** A headless browser that can resolve no host. */
final class Chromium {
  /**
   * What became of a page.
   *
   * @param dom its markup after its scripts have run
   * @param blocked each request that its content security policy stopped
   */
  record Visit(String dom, List<String> blocked) {
    /** What a reader sees, with single spaces. */
    String text() {
      return dom.replaceAll("(?s)<script.*?</script>|<[^>]*>", " ").replaceAll("\\s+", " ");
    }
  }

  private static final List<String> FLAGS =
      List.of(
          "--headless",
          "--disable-gpu",
          "--disable-quic",
          "--no-first-run",
          "--allow-file-access-from-files",
          "--disable-background-networking",
          "--disable-component-update",
          "--disable-sync",
          "--no-proxy-server",
          "--host-resolver-rules=MAP * ~NOTFOUND",
          "--enable-logging=stderr",
          "--virtual-time-budget=10000",
          "--dump-dom");

  /** The flag for a system that is set to dark mode. */
  static final String DARK_MODE = "--blink-settings=preferredColorScheme=0";

  private Chromium() {}

  /** Opens a page; without a browser, the calling test is skipped. */
  static Visit open(String address, Path scratch, String... flags)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(program().toString()));
    command.addAll(FLAGS);
    command.addAll(List.of(flags));
    if (System.getProperty("user.name").equals("root") || System.getenv("GITHUB_ACTIONS") != null) {
      command.add("--no-sandbox"); // Its sandbox starts neither as root nor on a hosted runner.
    }
    Path home = Files.createTempDirectory(scratch, "browser");
    command.addAll(List.of("--user-data-dir=" + home.resolve("profile"), address));
    Process browser =
        new ProcessBuilder(command)
            .redirectOutput(home.resolve("dom").toFile())
            .redirectError(home.resolve("log").toFile())
            .start();
    try {
      assertThat(browser.waitFor(3, TimeUnit.MINUTES)).as("Chromium has ended").isTrue();
    } finally {
      browser.destroyForcibly();
    }
    List<String> log = Files.readAllLines(home.resolve("log"));
    assertThat(browser.exitValue()).as("Chromium's exit code, after %s", log).isZero();
    return new Visit(
        Files.readString(home.resolve("dom")),
        log.stream().filter(line -> line.contains("Content Security Policy")).toList());
  }

  private static Path program() {
    return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
        .map(folder -> new File(folder, "chromium").toPath())
        .filter(Files::isExecutable)
        .findFirst()
        .orElseGet(() -> abort("There is no chromium on the PATH."));
  }
}
