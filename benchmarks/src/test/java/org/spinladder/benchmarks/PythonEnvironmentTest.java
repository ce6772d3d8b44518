package org.spinladder.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spinladder.model.RefusedException;

final class PythonEnvironmentTest {
  private static final Path CHECKOUT = Path.of("..");

  private final List<String> notes = new ArrayList<>();

  @TempDir Path folder;

  @Test
  void withoutPythonEveryPeerIsSkippedAndTheUserHearsItOnce() {
    PythonEnvironment python = environment(folder.resolve("venv"));
    for (Peer peer : Peer.values()) {
      assertThat(python.obstacleTo(peer).orElseThrow()).contains("Python 3.11");
    }
    assertThat(notes).hasSize(1);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void installsIntoNoFolderThatIsNotItsOwn() throws IOException {
    Files.writeString(folder.resolve("pyvenv.cfg"), "");
    assertThatThrownBy(() -> environment(folder))
        .isInstanceOf(RefusedException.class)
        .hasMessageContaining("--venv");
  }

  private PythonEnvironment environment(Path venv) {
    return new PythonEnvironment(
        venv, CHECKOUT, folder.resolve("no-python").toString(), notes::add);
  }
}
