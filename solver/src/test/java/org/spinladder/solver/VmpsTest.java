package org.spinladder.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.spinladder.model.SpinOperator.MINUS;
import static org.spinladder.model.SpinOperator.PLUS;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spinladder.model.Angle;
import org.spinladder.model.Couplings;
import org.spinladder.model.Ladder;
import org.spinladder.model.OperatorString;
import org.spinladder.model.Parity;
import org.spinladder.model.RefusedException;
import org.spinladder.model.Sector;
import org.spinladder.model.SpinChain;

final class VmpsTest {
  private static final Ladder PLAIN = Ladder.open(8, Couplings.of(1, 1, 0));

  /** Exact diagonalization of {@link #PLAIN} at M = 0, by XDiag 0.5. */
  private static final double PLAIN_ENERGY = -8.915471123556;

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "only second neighbours, 4, 0, 0, 1, 0, 1, false, 0, EVEN",
    "the start is an eigenvector, 6, 1, 0, 0, 0, 1, false, 0, EVEN",
    "no coupling at all, 6, 0, 0, 0, 0, 1, false, 1, ODD",
    "one rung, 1, 2, 1, 0, 0, 0.3, false, 0, ODD",
    "a ring of one rung with diagonals, 1, 1, 0, 0, 0.7, 1, true, 0, ODD",
    "doubled bonds, 4, 1, 1, 0.5, 0.2, 0.7, true, -1, ODD",
    "one state, 6, 1, 1, 0.6, 0, 1, false, 6, EVEN",
    "every rung spin conserved, 7, 1.3, 1, 0, 1, 1, false, 2, ODD",
    "ferromagnet, 7, -1, -1, 0.1, 0, 1, false, 1, EVEN",
    "nearly decoupled sublattices, 8, -0.0205, -0.0032, 1.5661, 0, 0.7988, false, 7, ODD",
    "a domain at either end, 8, 0, -0.18, -0.02, 0, 1.94, false, 4, ODD",
    "two Neel patterns, 7, 1, 1, 0, 0, 6, false, 0, ODD",
    "easy-axis legs against the rungs, 8, 0.9, -1, -0.2, 0.1, 4, false, 3, ODD",
    "an easy-axis ring, 7, -0.8, -1, 0.3, 0, 3, true, 1, EVEN",
    "a flat band, 9, 1, 1, 0.14, 0.98, 1, false, 8, ODD",
  })
  @DisplayName("The energy is that of Lanczos on the spins")
  void agreesWithLanczos(
      String kind,
      int rungs,
      double jperp,
      double j1,
      double j2,
      double jcross,
      double delta,
      boolean ring,
      int sz,
      Parity parity) {
    Ladder ladder = new Ladder(rungs, new Couplings(jperp, j1, j2, jcross, delta), ring);
    VmpsGroundState state = Vmps.withTolerance(1e-9).solve(ladder, Sector.sz(sz).with(parity));
    // The tolerance that was asked for.
    assertThat(state.energy())
        .as(kind)
        .isCloseTo(SpinBasisReference.energy(ladder, sz, parity), within(1e-9));
    assertThat(state.converged()).isTrue();
    assertThat(state.parity()).isEqualTo(parity);
  }

  @Test
  @DisplayName("Edge spins that tunnel through a gapped bulk gain their energy")
  void tunnelling() {
    Ladder ladder = Ladder.open(10, Couplings.of(0, 1.04, -0.45).withJcross(0.95));
    // Exact diagonalization; the state with the edge spin at one end lies 1.5e-5 higher.
    assertThat(Vmps.withTolerance(1e-8).solve(ladder, Sector.sz(-1).odd()).energy())
        .isCloseTo(-12.74331748198, within(1e-8));
  }

  @Test
  @DisplayName("An exact matrix-product state comes out exact, whatever the tolerance")
  void exactState() {
    Ladder dimers = Ladder.open(24, Couplings.of(0, 1, 0.5));
    // Majumdar-Ghosh legs have −3N/4; only rounding remains.
    assertThat(Vmps.withTolerance(1e-7).solve(dimers, Sector.sz(0)).energy())
        .isCloseTo(-18, within(1e-11));
  }

  @Test
  @DisplayName("With no parity given, the lower one is found and named")
  void lowerParity() {
    Ladder ladder = Ladder.open(5, Couplings.of(1, 0.4, 0.1));
    // Five rung singlets are odd, and a triplet in place of one makes the state even.
    assertThat(Vmps.withTolerance(1e-6).solve(ladder, Sector.sz(0)).parity()).isEqualTo(Parity.ODD);
    assertThat(Vmps.withTolerance(1e-6).solve(ladder, Sector.sz(1)).parity())
        .isEqualTo(Parity.EVEN);
  }

  @ParameterizedTest(name = "J⊥ = {0}, J1 = {1}")
  @CsvSource({"1, 1", "1, -1", "-1, 1", "-1, -1"})
  @DisplayName("Marshall's rule never rules out the lower parity, with or without frustration")
  void marshallParity(double jperp, double j1) {
    SplittableRandom random = new SplittableRandom(1);
    for (int run = 0; run < 24; run++) {
      double j2 = run % 3 == 0 ? 0 : random.nextDouble(-1, 1);
      double jcross = run % 4 == 0 ? 0 : random.nextDouble(-1.5, 1.5);
      Couplings j = new Couplings(jperp, j1, j2, jcross, random.nextDouble(-1.5, 1.5));
      Ladder ladder = new Ladder(random.nextInt(3, 5), j, random.nextBoolean());
      int sz = random.nextInt(ladder.rungs());
      double lowest =
          Math.min(
              SpinBasisReference.energy(ladder, sz, Parity.EVEN),
              SpinBasisReference.energy(ladder, sz, Parity.ODD));
      // The tolerance that was asked for.
      assertThat(Vmps.withTolerance(1e-8).solve(ladder, Sector.sz(sz)).energy())
          .as("%s, M = %d", ladder, sz)
          .isCloseTo(lowest, within(1e-8));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 4, 16})
  @DisplayName(
      "Under a small cap the energy is <H> of the state, and the error covers the distance")
  void smallCap(int cap) {
    VmpsGroundState state =
        Vmps.withTolerance(1e-9).maxBondDimension(cap).solve(PLAIN, Sector.sz(0));
    double measured = DoubleStream.of(state.expectations(SpinBasisReference.strings(PLAIN))).sum();
    // Two contractions of one state differ by rounding.
    assertThat(state.energy()).isCloseTo(measured, within(1e-12));
    assertThat(state.energy() - PLAIN_ENERGY).isBetween(state.error() / 3, 3 * state.error());
    assertThat(state.converged()).isFalse();
    assertThat(state.diagnostics().bondDimension()).isLessThanOrEqualTo(cap);
    assertThat(state.diagnostics().variance()).isPositive();
  }

  @Test
  @DisplayName("A finished run goes on at a tighter tolerance")
  void continues() {
    VmpsGroundState rough = Vmps.withTolerance(1e-2).solve(PLAIN, Sector.sz(0));
    VmpsGroundState fine = Vmps.withTolerance(1e-10).startingFrom(rough).solve(PLAIN, Sector.sz(0));
    assertThat(rough.energy() - PLAIN_ENERGY).isGreaterThan(1e-8);
    assertThat(fine.energy()).isCloseTo(PLAIN_ENERGY, within(1e-10));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-40, 1e40})
  @DisplayName("The scale of the couplings does not matter")
  void scale(double factor) {
    Ladder scaled = Ladder.open(8, PLAIN.couplings().times(factor));
    assertThat(Vmps.withTolerance(1e-7 * factor).solve(scaled, Sector.sz(0)).energy() / factor)
        .isCloseTo(PLAIN_ENERGY, within(1e-7));
  }

  @Test
  @DisplayName("A tolerance below rounding ends, and is reported as missed")
  void unreachableTolerance() {
    VmpsGroundState state =
        Vmps.withTolerance(1e-30).solve(Ladder.open(5, Couplings.of(1, 1, 0.6)), Sector.sz(1));
    assertThat(state.converged()).isFalse();
    assertThat(state.error()).isBetween(1e-16, 1e-11);
  }

  @Test
  @DisplayName("One seed gives one result, bit for bit, on any number of threads")
  void reproducible() {
    Ladder ladder = Ladder.open(12, Couplings.of(1, 1, 0.6));
    Vmps engine = Vmps.withTolerance(1e-7).seed(5);
    VmpsGroundState alone = engine.solve(ladder, Sector.sz(2).even());
    // Threads share the work only from this bond dimension on.
    assertThat(alone.diagnostics().bondDimension()).isGreaterThan(96);
    assertThat(engine.threads(3).solve(ladder, Sector.sz(2).even()).energy())
        .isEqualTo(alone.energy());
    assertThat(engine.seed(6).solve(ladder, Sector.sz(2).even()).energy())
        .isNotEqualTo(alone.energy());
  }

  @Test
  @DisplayName("The ladder as a chain of 2N spins has the same energy")
  void chain() {
    SpinChain chain = new SpinChain(16, SpinBasisReference.strings(PLAIN), false);
    assertThat(Vmps.withTolerance(1e-9).solve(chain, 8).energy())
        .isCloseTo(PLAIN_ENERGY, within(1e-9));
  }

  @Test
  @DisplayName("Progress never falls back, and an interrupt ends the run")
  void progressAndInterrupt() {
    List<Double> shares = new ArrayList<>();
    Vmps engine = Vmps.withTolerance(1e-6);
    engine.progress((done, status) -> shares.add(done)).solve(PLAIN, Sector.sz(0));
    assertThat(shares).isSorted().endsWith(1.0);
    Vmps interrupted = engine.progress((done, status) -> Thread.currentThread().interrupt());
    assertThatThrownBy(() -> interrupted.solve(PLAIN, Sector.sz(0)))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }

  @Test
  @DisplayName("Bad jobs are refused with their cause")
  void refusals() {
    Vmps engine = Vmps.withTolerance(1e-3);
    VmpsState other = engine.solve(PLAIN, Sector.sz(7));
    SpinChain oneWay =
        new SpinChain(2, List.of(OperatorString.of(1, PLUS.on(0), MINUS.on(1))), false);
    Ladder huge = Ladder.open(10_000, PLAIN.couplings());
    assertRefused(() -> Vmps.withTolerance(Double.NaN), "tolerance");
    assertRefused(() -> engine.maxBondDimension(0), "bond dimension");
    assertRefused(() -> engine.threads(0), "threads");
    assertRefused(() -> engine.solve(PLAIN, Sector.sz(9)), "empty");
    assertRefused(
        () -> engine.solve(Ladder.ring(4, PLAIN.couplings()), Sector.sz(0).withMomentum(1)),
        "momentum");
    assertRefused(() -> engine.startingFrom(other).solve(PLAIN, Sector.sz(0)), "start state");
    assertRefused(() -> engine.solve(oneWay, 1), "not Hermitian");
    assertRefused(() -> engine.maxBondDimension(10_000).solve(huge, Sector.sz(0)), "needs about");
  }

  private static void assertRefused(Runnable job, String cause) {
    assertThatThrownBy(job::run).isInstanceOf(RefusedException.class).hasMessageContaining(cause);
  }

  @ParameterizedTest(name = "J⊥ = {0}")
  @CsvSource({"3, 3", "1, 3", "0.3, 4", "0.3, 3"})
  @DisplayName("A narrow search finds the wide one's energy with less work, alone or from nearby")
  void narrowSearch(double jperp, int sz) {
    Ladder ladder = Ladder.open(10, Couplings.of(jperp, 1, 0.6));
    Vmps vmps = Vmps.withTolerance(1e-4);
    VmpsGroundState wide = vmps.solve(ladder, Sector.sz(sz));
    Vmps narrow = vmps.narrowSearch();
    VmpsState near = narrow.solve(Ladder.open(10, Couplings.of(jperp, 1, 0.5)), Sector.sz(sz));
    for (Vmps engine : List.of(narrow, narrow.startingFrom(near))) {
      VmpsGroundState state = engine.solve(ladder, Sector.sz(sz));
      // Each of the two is promised to lie within three tolerances above the truth.
      assertThat(state.energy()).isCloseTo(wide.energy(), within(3e-4));
      assertThat(state.diagnostics().work().sweeps())
          .isLessThan(wide.diagnostics().work().sweeps());
    }
  }

  @ParameterizedTest(name = "M = {0}")
  @ValueSource(ints = {16, 17, 32})
  @DisplayName("A narrow search leaves no domain walls in a plateau of period 3")
  void narrowSearchOnAPlateau(int sz) {
    Ladder ladder = Ladder.open(48, Couplings.of(1, 0.1, 0.06));
    Vmps vmps = Vmps.withTolerance(2e-4);
    // A pair of walls costs 3e-3, and each energy may lie three tolerances above the truth.
    assertThat(vmps.narrowSearch().solve(ladder, Sector.sz(sz)).energy())
        .isCloseTo(vmps.solve(ladder, Sector.sz(sz)).energy(), within(6e-4));
  }

  @ParameterizedTest(name = "seed {0}")
  @ValueSource(ints = {1, 2, 3})
  @DisplayName("Domain walls that the ends bind cost the same on a longer ladder")
  void wallsReachTheEnds(int seed) {
    // A wall that is left in the bulk costs 0.019 more.
    Vmps vmps = Vmps.withTolerance(8e-4).narrowSearch().seed(seed);
    Couplings j = Couplings.of(0.92, 0.34, 0.17);
    double[] steps =
        IntStream.of(48, 72)
            .mapToDouble(
                n ->
                    vmps.solve(Ladder.open(n, j), Sector.sz(n / 2 + 1)).energy()
                        - vmps.solve(Ladder.open(n, j), Sector.sz(n / 2)).energy())
            .toArray();
    // Two energies enter with each sign, and each may lie three tolerances above the truth.
    assertThat(steps[1]).isCloseTo(steps[0], within(6 * 8e-4));
  }

  @ParameterizedTest(name = "seed {0}")
  @ValueSource(ints = {1, 2, 3, 4})
  @DisplayName("At half saturation the dimers lie on the right bonds")
  void dimersBeginAtTheEnds(int seed) {
    Vmps vmps = Vmps.withTolerance(1e-3).narrowSearch().seed(seed);
    Ladder ladder =
        Ladder.open(72, Couplings.ofAngles(Angle.parse("0.175pi"), Angle.parse("0.15pi")));
    // Regression baseline, from the wide search. Dimers on the other bonds cost 0.065 more.
    assertThat(vmps.solve(ladder, Sector.sz(36)).energy()).isCloseTo(-20.3432, within(3e-3));
  }
}
