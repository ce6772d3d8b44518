package org.spinladder.perturbation;

import java.util.EnumSet;
import java.util.List;
import java.util.stream.Stream;
import org.spinladder.model.ChainEngine;
import org.spinladder.model.Couplings;
import org.spinladder.model.EnergyEngine;
import org.spinladder.model.Ladder;
import org.spinladder.model.Parity;
import org.spinladder.model.RefusedException;
import org.spinladder.model.Sector;
import org.spinladder.model.SpinChain;
import org.spinladder.model.infinite.InfiniteChain;

/**
 * The canonical Schrieffer-Wolff Hamiltonian of the ladder's quasi-spins, in powers of the leg
 * couplings over J⊥, at Δ = 1:
 *
 * <pre>H = Σ_j J⊥ (Tz(j) − 1/4) + Σ_j Σ bulk terms + edge terms</pre>
 *
 * <p>Terms are derived when first asked for, and then kept. Safe to share by threads.
 */
public final class EffectiveHamiltonian {
  /** The highest order, or one less with {@code jcross}. Each order has six times more terms. */
  public static final int MAX_ORDER = 7;

  /** The highest order of a {@link #chain}, or one less with {@code jcross}. */
  public static final int MAX_CHAIN_ORDER = 6;

  private final int order;
  private final boolean jcross;
  private final Expansion expansion;

  private EffectiveHamiltonian(int order, boolean jcross, Expansion expansion) {
    this.order = order;
    this.jcross = jcross;
    this.expansion = expansion;
  }

  /** Orders 1 to {@code order}, in J1 and J2. Refuses an order outside 1 to {@link #MAX_ORDER}. */
  public static EffectiveHamiltonian toOrder(int order) {
    requireOrder("the effective Hamiltonian", order, MAX_ORDER);
    return new EffectiveHamiltonian(order, false, new Expansion(order));
  }

  /** The same, with the terms that hold {@code jcross} in its lists and series. */
  public EffectiveHamiltonian withJcross() {
    requireOrder("the effective Hamiltonian with jcross", order, MAX_ORDER - 1);
    return new EffectiveHamiltonian(order, true, expansion);
  }

  /** The highest order included. */
  public int order() {
    return order;
  }

  /** Whether the lists and series include {@code jcross}. */
  public boolean hasJcross() {
    return jcross;
  }

  /** The terms that repeat on every rung j, each starting on rung zero, in the table's order. */
  public List<Term> bulk() {
    return halfLine().bulk();
  }

  /**
   * What the end of an open ladder on rung zero adds to those bulk terms that fit on the ladder.
   * The other end adds the mirror image. Together they are exact for more than 2 × order rungs.
   */
  public List<Term> edge() {
    return halfLine().edge();
  }

  /** The energy per rung of the singlet vacuum, M = 0. */
  public Series vacuumEnergy() {
    return Background.SINGLETS.energyPerRung(withRungEnergy());
  }

  /** The energy of one t+ above the singlet vacuum, at zero field. */
  public Series triplonDispersion() {
    return Background.SINGLETS.band(withRungEnergy());
  }

  /** The energy of one singlet above the saturated state, at zero field. */
  public Series singlonDispersion() {
    return Background.SATURATED.band(withRungEnergy());
  }

  /**
   * The effective chain of a ladder of any length, open or periodic, with every coupling that the
   * ladder has. Its energies with M quasi-spins up are the ladder's at Sz = M, up to the next
   * order.
   *
   * @throws RefusedException unless Δ = 1 and J⊥ > 0, or if the chain is too large
   */
  public SpinChain chain(Ladder ladder) {
    Couplings couplings = ladder.couplings();
    requireChain(couplings);
    if (couplings.jcross() != 0 && ladder.periodic() && ladder.rungs() == 1) {
      throw new RefusedException(
          "On a ring of N = 1 jcross lies across the rung and is no perturbation: add twice its"
              + " value to jperp instead.");
    }
    return expansion.chain(ladder);
  }

  /**
   * The effective chain of the infinite ladder: the rung energy and the bulk terms, with every
   * coupling that is given. Its energy per spin with a share M/N up is the ladder's per rung, up to
   * the next order.
   *
   * @throws RefusedException unless Δ = 1 and J⊥ > 0, or if the order is too high for a chain
   */
  public InfiniteChain infiniteChain(Couplings couplings) {
    requireChain(couplings);
    return expansion.infiniteChain(couplings);
  }

  /**
   * An engine for ladders that solves their effective chains. Its error leaves out the next order.
   */
  public EnergyEngine solvedBy(ChainEngine engine) {
    return new EffectiveEngine(this, engine);
  }

  /** The parity of every quasi-spin state at this Sz: −1 for each singlet. */
  public static Parity parity(Ladder ladder, int sz) {
    return (ladder.rungs() - sz) % 2 == 0 ? Parity.EVEN : Parity.ODD;
  }

  /**
   * How many quasi-spins are up in a sector: |M|, as the ladder has the same levels at ±M.
   *
   * @throws RefusedException if the sector is empty, or its parity is not that of the quasi-spins
   */
  public static int upSpins(Ladder ladder, Sector sector) {
    Parity parity = parity(ladder, sector.sz());
    if (!sector.paritiesOn(ladder).contains(parity)) {
      throw new RefusedException(
          "The effective chain has only states of %s parity at N = %s and M = %s."
              .formatted(parity, ladder.rungs(), sector.sz()));
    }
    return Math.abs(sector.sz());
  }

  private ClusterSum.HalfLine halfLine() {
    return expansion.halfLine(
        jcross ? EnumSet.allOf(Coupling.class) : EnumSet.of(Coupling.J1, Coupling.J2));
  }

  private List<Term> withRungEnergy() {
    return Stream.concat(Expansion.rungEnergy().stream(), bulk().stream()).toList();
  }

  private void requireChain(Couplings couplings) {
    if (couplings.delta() != 1) {
      throw new RefusedException(
          "The effective Hamiltonian is derived for delta = 1, not " + couplings.delta() + ".");
    }
    if (couplings.jperp() <= 0) {
      throw new RefusedException(
          "The effective Hamiltonian expands in 1/jperp around rung singlets, so it needs"
              + (" jperp > 0, not " + couplings.jperp() + "."));
    }
    if (couplings.jcross() == 0) {
      requireOrder("an effective chain", order, MAX_CHAIN_ORDER);
    } else {
      requireOrder("an effective chain with jcross", order, MAX_CHAIN_ORDER - 1);
    }
  }

  private static void requireOrder(String what, int order, int highest) {
    if (order < 1 || order > highest) {
      throw new RefusedException(
          "The order of %s must be 1 to %s, not %s.".formatted(what, highest, order));
    }
  }
}
