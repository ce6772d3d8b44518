package org.spinladder.reports.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spinladder.model.RefusedException;

class ReportDirectoryTest {
  @TempDir Path scratch;
  private Path folder;
  private Path figure;

  @BeforeEach
  void writeAReport() throws IOException {
    folder = scratch.resolve("new/report");
    ReportDirectory earlier = ReportDirectory.cleared(folder);
    earlier.write(ReportDirectory.SUMMARY, "summary");
    earlier.write(earlier.reserve("figures/", "The curve", ".svg"), "figure");
    figure = folder.resolve("figures/the-curve.svg");
  }

  @Test
  void removesTheEarlierReportAndNothingElse() throws IOException {
    Path notes = Files.writeString(folder.resolve("figures/notes.svg"), "mine");
    assertThat(figure).hasContent("figure");
    assertThat(ReportDirectory.cleared(folder).summary()).doesNotExist();
    assertThat(figure).doesNotExist();
    assertThat(notes).hasContent("mine");
  }

  @Test
  void keepsAnEditedFigureAndWritesBesideIt() throws IOException {
    Files.writeString(figure, "edited");
    assertThat(ReportDirectory.cleared(folder).reserve("figures/", "The curve", ".svg"))
        .isEqualTo("figures/the-curve-2.svg");
    assertThat(figure).hasContent("edited");
  }

  @Test
  void refusesToReplaceSomebodysIndexAndChangesNothing() throws IOException {
    Path index = Files.writeString(folder.resolve("index.html"), "home page");
    assertRefused(folder, "is not from an earlier report");
    assertThat(index).hasContent("home page");
    assertThat(figure).exists();
  }

  @Test
  void refusesAFileInPlaceOfAFolder() {
    assertRefused(figure, "to be a folder");
    assertRefused(figure.resolve("below"), "cannot be written to");
  }

  @Test
  void refusesAReportOfAnotherFormat() throws IOException {
    Files.writeString(folder.resolve(".spin-ladder-report"), "spin-ladder report, format 2\n");
    assertRefused(folder, "unknown format");
  }

  @Test
  void aTitleNeverNamesAFileElsewhereOrOneThatIsTaken() {
    ReportDirectory directory = ReportDirectory.cleared(folder);
    assertThat(directory.reserve("", "../../Up", ".html")).isEqualTo("up.html");
    assertThat(directory.reserve("", "up", ".html")).isEqualTo("up-2.html");
    assertThat(directory.reserve("", "Index", ".html")).isEqualTo("index-2.html");
    assertThat(directory.reserve("", "αβ", ".html")).isEqualTo("untitled.html");
  }

  private static void assertRefused(Path root, String cause) {
    assertThatThrownBy(() -> ReportDirectory.cleared(root))
        .isInstanceOf(RefusedException.class)
        .hasMessageContaining(cause);
  }
}
