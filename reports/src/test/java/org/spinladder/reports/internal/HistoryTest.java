package org.spinladder.reports.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spinladder.model.RefusedException;
import org.spinladder.reports.ReportSite;

class HistoryTest {
  @TempDir Path folder;

  @Test
  void aRunThatIsPublishedTwiceCountsOnce() {
    History history = History.NONE.and(onDay(1)).and(onDay(2));
    assertThat(history.and(onDay(1)).and(onDay(2)).and(history)).isEqualTo(history);
    assertThat(history.before(onDay(2))).isEqualTo(History.NONE.and(onDay(1)));
  }

  @Test
  void keepsTheLatestTwentyAndGoesOnCounting() {
    History history = History.NONE;
    for (int day = 1; day <= 25; day++) {
      history = history.and(onDay(day));
    }
    assertThat(history.runs())
        .extracting(History.PastRun::number)
        .hasSize(20)
        .startsWith(25)
        .endsWith(6);
  }

  @Test
  void outlivesTheReportBesideIt() throws IOException {
    History history = History.NONE.and(onDay(1));
    ReportDirectory.cleared(folder).keep(history);
    ReportDirectory.cleared(folder);
    assertThat(History.keptIn(folder)).isEqualTo(history);
  }

  @Test
  void somebodysFileOfThatNameStopsTheSiteBeforeAnyChange() throws IOException {
    ReportSite site = ReportSite.of(SampleRun.stored(onDay(1), folder));
    Path theirs = Files.writeString(folder.resolve("history.json"), "{}");
    assertThatThrownBy(() -> site.writeTo(folder))
        .isInstanceOf(RefusedException.class)
        .hasMessageContaining("is no history");
    assertThat(theirs).hasContent("{}");
    assertThat(RunData.read(folder)).isEqualTo(onDay(1));
  }

  private static RunResult onDay(int day) {
    return SampleRun.later(day, SampleRun.bare("a", Status.PASSED));
  }
}
