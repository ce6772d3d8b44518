package org.spinladder.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spinladder.model.Couplings;
import org.spinladder.model.Ladder;
import org.spinladder.model.Sector;
import org.spinladder.model.infinite.Excitation;
import org.spinladder.model.infinite.ExcitationKind;
import org.spinladder.model.infinite.Filling;
import org.spinladder.model.infinite.InfiniteLadder;
import org.spinladder.model.infinite.UniformState;

/** What a run hands out on its way, and how a later one goes on from that. */
final class UnfinishedStatesTest {
  /** On XX legs without rungs each leg is a chain of free fermions. */
  @ParameterizedTest
  @CsvSource({"14, 0", "16, 5", "31, 24"})
  void eachLiesWithinItsErrorOfTheTruth(int rungs, int sz) {
    int ups = rungs + sz;
    double exact =
        IntStream.of(ups / 2, ups - ups / 2)
            .flatMap(n -> IntStream.rangeClosed(1, n))
            .mapToDouble(k -> -Math.cos(Math.PI * k / (rungs + 1)))
            .sum();
    List<VmpsState> states = new ArrayList<>();
    Vmps.withTolerance(1e-5)
        .observe(states::add)
        .solve(Ladder.open(rungs, Couplings.of(0, 1, 0).withDelta(0)), Sector.sz(sz));
    assertThat(states).noneMatch(VmpsState::converged).anyMatch(state -> state.error() < 1e-3);
    assertThat(states)
        .allSatisfy(state -> assertThat(state.energy() - exact).isBetween(-1e-12, state.error()));
  }

  @Test
  void aRunThatIsResumedDoesNotTryItsStartsAgain(@TempDir Path folder) {
    Ladder ladder = Ladder.open(16, Couplings.of(1, 0.1, 0.06));
    Vmps vmps = Vmps.withTolerance(1e-6);
    List<VmpsState> states = new ArrayList<>();
    VmpsState whole = vmps.observe(states::add).solve(ladder, Sector.sz(7));
    List<String> warnings = new ArrayList<>();
    Path file = folder.resolve("state.mps");
    states.stream()
        .filter(state -> state.error() < 1e-3)
        .findFirst()
        .orElseThrow()
        .save(file, warnings::add);
    VmpsState resumed = vmps.resumingFrom(file, warnings::add).solve(ladder, Sector.sz(7));
    assertThat(warnings).isEmpty();
    assertThat(resumed.energy()).isCloseTo(whole.energy(), within(2e-6));
    assertThat(resumed.diagnostics().work().sweeps())
        .isLessThan(whole.diagnostics().work().sweeps());
  }

  @Test
  void anInfiniteRunTakesItsFinishedStepsAndNoOthers() {
    InfiniteLadder ladder = new InfiniteLadder(Couplings.of(1, 0.1, 0.06));
    Filling half = new Filling(1, 2);
    Map<String, byte[]> steps = new HashMap<>();
    InfiniteVmps vmps = InfiniteVmps.standard().maxBondDimension(12).remembering(steps);
    UniformState first = vmps.solve(ladder, half);
    ExcitationKind kind = first.excitationKinds(0.5).get(0);
    Excitation lowest = first.bandMinimum(kind);
    // A step that was done again would be put into the map, which this one refuses.
    UniformState again = vmps.remembering(Map.copyOf(steps)).solve(ladder, half);
    assertThat(again.energy()).isEqualTo(first.energy());
    assertThat(again.bandMinimum(kind)).isEqualTo(lowest);
    assertThat(again.correlationLength()).isEqualTo(first.correlationLength());
    int known = steps.size();
    vmps.seed(2).solve(ladder, half);
    assertThat(steps.size()).isGreaterThan(known);
  }
}
