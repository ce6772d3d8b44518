package org.spinladder.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.spinladder.cli.Invocation.items;
import static org.spinladder.cli.Invocation.ladder;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A result is printed before its files are written, and no file of the user's is overwritten. */
final class ResultFilesTest {
  private static final Path RELEASE = Path.of("../runner/src/test/resources/release-1");

  @TempDir Path folder;

  @Test
  void theTableIsPrintedThoughNoFileCanBeWritten() throws IOException {
    // The list of our files cannot be added to, as on a disk that fills up during the job.
    Files.createDirectory(folder.resolve(".spin-ladder-files"));
    Invocation run = ladder("curve --rungs 4 --out", folder).exitsWith(2);
    assertThat(run.out()).contains("saturation").doesNotContain("written");
    assertThat(run.err().strip()).hasLineCount(1).contains("cannot be written");
  }

  @Test
  void ourFileGoesBesideOneOfTheUsers() throws IOException {
    Files.writeString(folder.resolve("curve.csv"), "mine");
    Files.createDirectory(folder.resolve("curve.png"));
    for (int run = 0; run < 2; run++) {
      assertThat(names(ladder("curve --rungs 4 --json --out", folder).json()))
          .containsExactly("curve-2.csv", "curve.svg", "curve-2.png");
    }
    assertThat(folder.resolve("curve.csv")).hasContent("mine");
  }

  @Test
  void ourFileIsReplacedUnlessItWasEdited() throws IOException {
    ladder("curve --rungs 4 --out", folder).text();
    Files.writeString(folder.resolve("curve.csv"), "a remark\n", StandardOpenOption.APPEND);
    assertThat(names(ladder("curve --rungs 5 --json --out", folder).json()))
        .containsExactly("curve-2.csv", "curve.svg", "curve.png");
    assertThat(folder.resolve("curve.csv")).content().endsWith("a remark\n");
    assertThat(folder.resolve("curve.svg")).content(UTF_8).contains("N = 5");
  }

  @Test
  void theFilesOfTheReleaseAreKnownAsOurs() throws IOException {
    copy(RELEASE.resolve("curve/open4_1_1_0"));
    assertThat(names(ladder("curve --rungs 5 --json --out", folder).json()))
        .containsExactly("curve.csv", "curve.svg", "curve.png");
  }

  @Test
  void aScanLeavesTheUsersFilesInItsFolder() throws IOException {
    copy(RELEASE.resolve("scan"));
    Files.writeString(folder.resolve("gaps.csv"), "mine");
    Files.writeString(folder.resolve("diagram.png"), "mine too");
    JsonNode result = ladder("scan --json", RELEASE.resolve("scan.toml"), "--out", folder).json();
    assertThat(result.get("computed").intValue()).isZero();
    assertThat(folder.resolve("gaps.csv")).hasContent("mine");
    assertThat(folder.resolve("diagram.png")).hasContent("mine too");
    assertThat(withoutErrorBars(folder.resolve("gaps-2.csv")))
        .isEqualTo(withoutErrorBars(RELEASE.resolve("scan/gaps.csv")));
    assertThat(names(result)).contains("gaps-2.csv", "diagram-1-2.svg");
  }

  /** The release's error, width and widthError came from a rule that did not cover the truth. */
  private static List<String> withoutErrorBars(Path table) throws IOException {
    return Files.readAllLines(table).stream()
        .map(line -> line.replaceFirst("^((?:[^,]*,){4})(?:[^,]*,){3}", "$1"))
        .toList();
  }

  @Test
  void aQuickEnergyLeavesNoFile() {
    ladder("energy --rungs 6 --sz 0 --method vmps --observables --out", folder).text();
    assertThat(folder).isEmptyDirectory();
  }

  private static Stream<String> names(JsonNode result) {
    return items(result.get("files"))
        .map(file -> Path.of(file.textValue()).getFileName().toString());
  }

  private void copy(Path source) throws IOException {
    try (Stream<Path> files = Files.walk(source)) {
      for (Path file : files.skip(1).toList()) {
        Files.copy(file, folder.resolve(source.relativize(file).toString()));
      }
    }
  }
}
