package org.spinladder.validation.internal.exam;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.spinladder.model.Parity;
import org.spinladder.validation.checks.Problem;

/**
 * Something that a problem has or lacks.
 *
 * @param name completes "only ..."
 * @param test whether a problem has it
 * @param removal makes a problem that has it into one like it that does not
 */
public record Trait(String name, Predicate<Problem> test, Edit removal) {
  static final Trait RING = new Trait("rings", p -> p.ladder().periodic(), Edit.periodic(false));
  static final Trait OPEN = RING.opposite("open ladders", Edit.periodic(true));
  static final Trait EVEN = parity(Parity.EVEN, Parity.ODD);
  static final Trait ODD = parity(Parity.ODD, Parity.EVEN);
  static final Trait NEGATIVE_SZ = new Trait("M < 0", p -> sz(p) < 0, Edit.sz(m -> -m));

  private static final Edit ONE_MORE_RUNG = p -> Edit.rungs(p.ladder().rungs() + 1).apply(p);
  private static final Edit NEXT_SZ = Edit.sz(m -> m == 0 ? 1 : m - Integer.signum(m));

  /** Every trait that failures are described by; of two that say the same, the first is used. */
  public static List<Trait> all() {
    Trait oddLength = new Trait("odd N", p -> p.ladder().rungs() % 2 == 1, ONE_MORE_RUNG);
    Trait parity =
        new Trait("with a parity given", p -> p.sector().parity().isPresent(), Edit.anyParity());
    Trait magnetized = new Trait("M ≠ 0", p -> sz(p) != 0, Edit.sz(0));
    Trait oddSz = new Trait("odd M", p -> sz(p) % 2 != 0, NEXT_SZ);
    List<Trait> all = new ArrayList<>(List.of(RING, OPEN, ODD, EVEN, parity));
    all.add(parity.opposite("with no parity given", Edit.parity(Parity.EVEN)));
    all.addAll(List.of(oddLength, oddLength.opposite("even N", ONE_MORE_RUNG)));
    Arrays.stream(Coupling.values()).map(Trait::present).forEach(all::add);
    all.addAll(List.of(NEGATIVE_SZ, magnetized, magnetized.opposite("M = 0", NEXT_SZ)));
    all.add(new Trait("M > 0", p -> sz(p) > 0, Edit.sz(m -> -m)));
    all.add(new Trait("at saturation", p -> Math.abs(sz(p)) == p.ladder().rungs(), NEXT_SZ));
    all.addAll(List.of(oddSz, oddSz.opposite("even M", NEXT_SZ)));
    for (Coupling coupling : Coupling.values()) {
      all.add(new Trait(coupling + " < 0", p -> coupling.in(p) < 0, coupling.times(-1)));
      all.add(
          present(coupling).opposite(coupling + " = " + (int) coupling.off(), coupling.set(0.7)));
    }
    for (Coupling coupling : List.of(Coupling.JPERP, Coupling.J1)) {
      all.add(new Trait(coupling + " ≠ 1", p -> coupling.in(p) != 1, coupling.set(1)));
    }
    return all;
  }

  /** Those traits that every one of the problems has. */
  public static List<Trait> sharedBy(List<Problem> problems) {
    return all().stream().filter(trait -> problems.stream().allMatch(trait::holds)).toList();
  }

  /** Whether a problem has it. */
  public boolean holds(Problem problem) {
    return test.test(problem);
  }

  static Trait present(Coupling coupling) {
    double off = coupling.off();
    return new Trait(coupling + " ≠ " + (int) off, p -> coupling.in(p) != off, coupling.set(off));
  }

  private Trait opposite(String otherName, Edit otherRemoval) {
    return new Trait(otherName, test.negate(), otherRemoval);
  }

  private static Trait parity(Parity parity, Parity other) {
    return new Trait(
        parity + " parity",
        p -> p.sector().parity().equals(Optional.of(parity)),
        Edit.parity(other));
  }

  private static int sz(Problem problem) {
    return problem.sector().sz();
  }
}
