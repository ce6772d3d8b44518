package org.spinladder.model.hphi;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.spinladder.model.Couplings;
import org.spinladder.model.Ladder;

/**
 * A two-leg spin-1/2 ladder as HPhi's Standard mode describes it. J0 is J⊥, J1 is J1, J1' is J2,
 * and the diagonals J2 = J2' are {@code jcross}.
 *
 * @param ladder a ring of L rungs
 * @param sz half of {@code 2Sz}; empty if the input leaves it open, as {@code SpinGC} does
 * @param levels {@code exct}, the number of states that are asked for
 */
public record StdFaceInput(Ladder ladder, OptionalInt sz, int levels) {
  /**
   * Reads an input by HPhi's rules.
   *
   * @throws RefusedException that names the line, if a term or value cannot be represented
   */
  public static StdFaceInput read(Path file) {
    Settings settings = new Settings(file);
    Setting model = settings.require("model");
    expect(
        model,
        model.isOneOf("spin", "spingc", "spingccma", "spingcboost"),
        "the model must be Spin or SpinGC");
    Setting lattice = settings.require("lattice");
    expect(lattice, lattice.isOneOf("ladder", "ladderlattice"), "the lattice must be Ladder");
    Setting legs = settings.require("W");
    expect(legs, legs.whole() == 2, "the ladder must have two legs");
    settings.take("2S").ifPresent(spin -> expect(spin, spin.whole() == 1, "the spins must be 1/2"));

    Setting length = settings.require("L");
    int rungs = length.whole();
    expect(
        length,
        rungs >= 1 && rungs <= Ladder.MAX_RUNGS,
        "a ladder has 1 to " + Ladder.MAX_RUNGS + " rungs");
    Optional<Setting> twiceSz = settings.take("2Sz");
    Optional<Setting> states = settings.take("exct");
    List<Exchange> bonds =
        Stream.of("J0", "J1", "J1'", "J2", "J2'")
            .map(name -> Exchange.take(name, settings))
            .toList();
    settings.rest().forEach(OtherKeywords::requireHarmless);
    states.ifPresent(count -> expect(count, count.whole() >= 1, "it must be at least 1"));
    return new StdFaceInput(
        ring(rungs, bonds),
        twiceSz.isEmpty() ? OptionalInt.empty() : OptionalInt.of(sz(twiceSz.get(), model, rungs)),
        states.map(Setting::whole).orElse(1));
  }

  private static Ladder ring(int rungs, List<Exchange> bonds) {
    Exchange diagonal = bonds.get(3);
    Exchange other = bonds.get(4);
    if (diagonal.transverse() != other.transverse()) {
      throw (other.given().isEmpty() ? diagonal : other)
          .refusal("cannot be represented: the diagonals J2 and J2' must be equal");
    }
    for (int range = rungs; range <= 2; range++) {
      if (bonds.get(range).transverse() != 0) {
        throw bonds.get(range).refusal("would join a site to itself at L = " + rungs);
      }
    }
    double[] j = bonds.stream().mapToDouble(Exchange::transverse).toArray();
    return Ladder.ring(rungs, new Couplings(j[0], j[1], j[2], j[3], Exchange.commonDelta(bonds)));
  }

  private static int sz(Setting twice, Setting model, int rungs) {
    if (!model.isOneOf("spin")) {
      throw twice.refusal("conflicts with " + model + ", which leaves Sz open");
    }
    int sz = twice.whole() / 2;
    expect(
        twice,
        twice.whole() % 2 == 0 && Math.abs(sz) <= rungs,
        "it must be even, and from -2L to 2L");
    return sz;
  }

  private static void expect(Setting setting, boolean holds, String rule) {
    if (!holds) {
      throw setting.refusal("cannot be represented: " + rule);
    }
  }
}
