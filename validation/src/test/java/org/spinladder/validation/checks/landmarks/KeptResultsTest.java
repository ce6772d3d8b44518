package org.spinladder.validation.checks.landmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spinladder.model.Ladder;
import org.spinladder.solver.Vmps;

class KeptResultsTest {
  private static final List<Double> NUMBERS = List.of(-0.1 - 0.2, 1e-300, Double.NaN);

  @TempDir Path folder;
  private int computed;

  @Test
  void aLaterRunGetsTheSameNumbersWithoutComputing() {
    assertThat(ask(run("a"), "job").earlier()).isFalse();
    KeptResults.Result again = ask(run("a"), "job");
    assertThat(again.earlier()).isTrue();
    assertThat(again.numbers()).isEqualTo(NUMBERS);
    assertThat(computed).isOne();
  }

  @Test
  void anotherJobOrOtherCodeIsComputed() {
    ask(run("a"), "job");
    ask(run("a"), "another job");
    ask(run("b"), "job");
    assertThat(computed).isEqualTo(3);
  }

  @Test
  void aFileThatIsCutOffOrAlteredIsComputedAgain() throws IOException {
    ask(run("a"), "job");
    Path file = files().get(0);
    String text = Files.readString(file);
    List<String> damaged =
        List.of("", text.substring(0, text.length() - 4), text.replace("-0.3", "-0.4"));
    for (String content : damaged) {
      Files.writeString(file, content);
      assertThat(ask(run("a"), "job").numbers()).isEqualTo(NUMBERS);
    }
    assertThat(computed).isEqualTo(1 + damaged.size());
  }

  @Test
  void aCheckpointOutlivesAnInterruptionButNotItsResult() throws IOException {
    assertThatThrownBy(() -> run("a").of("job", KeptResultsTest::breakOff)).hasMessage("killed");
    run("a")
        .of(
            "job",
            checkpoint -> {
              assertThat(checkpoint.orElseThrow()).hasContent("half done");
              return NUMBERS;
            });
    assertThat(files()).singleElement().asString().endsWith(".txt");
  }

  @Test
  void theChecksOfOneRunShareAResultWithoutAFolder() {
    KeptResults run = KeptResults.inMemory();
    ask(run, "job");
    ask(run, "job");
    assertThat(computed).isOne();
  }

  @Test
  void aFingerprintTellsCodeApart() {
    assertThat(Fingerprint.of(List.of(Vmps.class)))
        .isEqualTo(Fingerprint.of(List.of(Vmps.class)))
        .isNotEqualTo(Fingerprint.of(List.of(Ladder.class)));
  }

  private KeptResults run(String code) {
    return new KeptResults(Optional.of(folder), code);
  }

  private KeptResults.Result ask(KeptResults run, String job) {
    return run.of(
        job,
        checkpoint -> {
          computed++;
          return NUMBERS;
        });
  }

  private static List<Double> breakOff(Optional<Path> checkpoint) {
    try {
      Files.writeString(checkpoint.orElseThrow(), "half done");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    throw new IllegalStateException("killed");
  }

  private List<Path> files() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.toList();
    }
  }
}
