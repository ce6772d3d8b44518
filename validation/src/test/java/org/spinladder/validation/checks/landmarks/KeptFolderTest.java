package org.spinladder.validation.checks.landmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spinladder.model.Ladder;
import org.spinladder.phasediagram.internal.store.Disk;
import org.spinladder.phasediagram.internal.store.Key;
import org.spinladder.phasediagram.internal.store.Result;
import org.spinladder.phasediagram.internal.store.ResultStore;
import org.spinladder.solver.Vmps;

final class KeptFolderTest {
  private static final File[] RELEASED =
      new File("../runner/src/test/resources/release-1/kept").listFiles();
  private static final String RELEASED_BUILD = "7a663b54";

  @TempDir Path report;

  @Test
  void everyResultOfTheReleaseOpensButServesNoOtherBuild() throws IOException {
    Path kept = copyOfTheRelease();
    assertThat(KeptFolder.open(report)).hasParentRaw(kept).doesNotExist();
    ResultStore store = new ResultStore(new Disk(kept.resolve(RELEASED_BUILD)));
    for (File file : RELEASED) {
      assertThat(kept.resolve(file.getName())).hasSameBinaryContentAs(file.toPath());
      if (file.getName().endsWith(".txt")) {
        List<String> lines = Files.readAllLines(file.toPath());
        Result result = store.read(Key.of(lines.get(2))).orElseThrow().result();
        List<Double> numbers = result.numbers(KeptFolder.NUMBERS);
        assertThat(lines.get(3)).endsWith(" " + numbers.get(0) + " " + numbers.get(1));
      }
    }
  }

  @Test
  void anAlteredResultOfTheReleaseIsLeftOut() throws IOException {
    Path file = copyOfTheRelease().resolve("3768c810-1756-3239-a542-673488a25b98.txt");
    Files.writeString(file, Files.readString(file).replace("-15.36", "-15.37"));
    KeptFolder.open(report);
    assertThat(file.resolveSibling(RELEASED_BUILD).resolve("tasks").toFile().list()).hasSize(4);
  }

  @Test
  void aFingerprintTellsCodeApart() {
    assertThat(Fingerprint.of(List.of(Vmps.class)))
        .isEqualTo(Fingerprint.of(List.of(Vmps.class)))
        .isNotEqualTo(Fingerprint.of(List.of(Ladder.class)));
  }

  private Path copyOfTheRelease() throws IOException {
    Path kept = Files.createDirectory(report.resolve("kept"));
    for (File file : RELEASED) {
      Files.copy(file.toPath(), kept.resolve(file.getName()));
    }
    return kept;
  }
}
