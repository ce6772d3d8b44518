package org.spinladder.phasediagram.scan;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

final class ScanModelTest {
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void theModelIsReadFromTheFile(boolean periodic, @TempDir Path directory) throws IOException {
    String text =
        """
        alpha = "0.1pi"
        beta = "0.2pi"
        rungs = [8]
        fractions = ["1/2"]
        tolerance = 1e-6
        jcross = 0.25
        delta = 0.5
        periodic = %s
        """
            .formatted(periodic);
    assertThat(ScanFile.read(Files.writeString(directory.resolve("scan.toml"), text)).model())
        .isEqualTo(new ScanModel(0.25, 0.5, periodic, 0));
  }
}
