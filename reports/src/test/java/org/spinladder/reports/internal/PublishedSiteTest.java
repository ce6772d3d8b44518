package org.spinladder.reports.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Audits the site of a real run, which is made only after this module has been built. */
@EnabledIfSystemProperty(
    named = "spinladder.site",
    matches = ".+",
    disabledReason = "-Dspinladder.site names the folder of a site")
class PublishedSiteTest {
  private final Path site = Path.of(System.getProperty("spinladder.site"));

  @TempDir Path scratch;

  @Test
  void everyPagePassesTheAudit() throws Exception {
    assertThat(SiteAudit.faults(site, scratch)).isEmpty();
  }

  @Test
  void noLandmarkIsSkipped() {
    assertThat(site.resolve("data/claims.csv"))
        .content(UTF_8)
        .doesNotContainPattern("(?m)^L\\d+,skipped,");
  }

  @Test
  void allureShowsTheRunWithoutARequest() throws Exception {
    Chromium.Visit visit =
        Chromium.open(site.resolve(ReportDirectory.ALLURE).toUri().toString(), scratch);
    assertThat(visit.text()).contains(" " + RunData.read(site).checks().size() + " test cases");
    assertThat(visit.blocked()).isEmpty();
  }
}
