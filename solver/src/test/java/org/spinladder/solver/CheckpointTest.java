package org.spinladder.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spinladder.model.Couplings;
import org.spinladder.model.Ladder;
import org.spinladder.model.Parity;
import org.spinladder.model.RefusedException;
import org.spinladder.model.Sector;
import org.spinladder.solver.internal.environment.Overlap;
import org.spinladder.solver.internal.linalg.Blas;
import org.spinladder.solver.internal.linalg.Library;
import org.spinladder.solver.internal.search.Checkpoint;
import org.spinladder.solver.internal.search.LadderProblem;
import org.spinladder.solver.internal.search.Start;

final class CheckpointTest {
  private static final Ladder LADDER = Ladder.open(6, Couplings.of(1, 0.1, 0.06));
  private static final Sector SECTOR = Sector.sz(2).even();

  private final List<String> warnings = new ArrayList<>();
  @TempDir Path folder;

  @Test
  @DisplayName("A stored state comes back whole, and a tighter run goes on from it")
  void resumes() {
    Path file = folder.resolve("state");
    VmpsState rough = solve(file, 1e-3);
    LadderProblem problem = new LadderProblem(LADDER, 2, List.of(Parity.EVEN));
    Start stored =
        new Checkpoint(file, problem, warnings::add).restore().orElseThrow().starts().get(0);
    try (Blas blas = new Blas(Library.preferred())) {
      // The overlap of a normalized state with itself, to rounding.
      assertThat(Overlap.of(stored.state(), rough.mps(), blas)).isCloseTo(1, within(1e-13));
    }
    assertThat(stored.sweeps()).isEqualTo(rough.diagnostics().sweeps());
    // Exact diagonalization by XDiag 0.5, within the tolerance that was asked for.
    assertThat(solve(file, 1e-10).energy()).isCloseTo(-2.620292047578, within(1e-10));
    assertThat(warnings).isEmpty();
    assertThat(folder.toFile().list()).containsExactly("state");
  }

  @ParameterizedTest
  @ValueSource(strings = {"empty", "cut in the signature", "cut", "one bit", "zeros"})
  @DisplayName("A damaged file is named and kept aside, and the work is redone")
  void damaged(String damage) throws IOException {
    Path file = folder.resolve("state");
    double energy = solve(file, 1e-6).energy();
    byte[] bytes = Files.readAllBytes(file);
    bytes[bytes.length - 20] ^= 1;
    byte[] broken =
        switch (damage) {
          case "empty" -> new byte[0];
          case "cut in the signature" -> Arrays.copyOf(bytes, 5);
          case "cut" -> Arrays.copyOf(bytes, bytes.length / 2);
          case "zeros" -> new byte[bytes.length];
          default -> bytes;
        };
    Files.write(file, broken);
    assertThat(solve(file, 1e-6).energy()).isEqualTo(energy);
    assertThat(warnings).singleElement().asString().contains(file + " is damaged");
    try (Stream<Path> files = Files.list(folder)) {
      assertThat(files.filter(other -> !other.equals(file)).findAny().orElseThrow())
          .hasBinaryContent(broken);
    }
  }

  @Test
  @DisplayName("Another job's checkpoint and a foreign file are refused, and left untouched")
  void foreign() throws IOException {
    Path file = folder.resolve("state");
    Vmps.withTolerance(1e-3).checkpoint(file, warnings::add).solve(LADDER, Sector.sz(5));
    byte[] bytes = Files.readAllBytes(file);
    assertThatThrownBy(() -> solve(file, 1e-3))
        .isInstanceOf(RefusedException.class)
        .hasMessageContaining("another job");
    assertThat(file).hasBinaryContent(bytes);
    Path notes = Files.writeString(folder.resolve("notes"), "Results of the week");
    assertThatThrownBy(() -> solve(notes, 1e-3))
        .isInstanceOf(RefusedException.class)
        .hasMessageContaining("not a checkpoint");
    assertThat(notes).hasContent("Results of the week");
  }

  @Test
  @DisplayName("A file that cannot be written does not cost the result")
  void unwritable() {
    assertThat(solve(folder.resolve("missing").resolve("state"), 1e-3).converged()).isTrue();
    assertThat(warnings).singleElement().asString().contains("cannot be written");
  }

  private VmpsState solve(Path file, double tolerance) {
    return Vmps.withTolerance(tolerance).checkpoint(file, warnings::add).solve(LADDER, SECTOR);
  }
}
