package org.spinladder.phasediagram.order;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.spinladder.model.Couplings;
import org.spinladder.model.Energy;
import org.spinladder.model.EnergyEngine;
import org.spinladder.model.Ladder;
import org.spinladder.model.Parity;
import org.spinladder.model.Sector;
import org.spinladder.phasediagram.gap.Estimate;
import org.spinladder.phasediagram.gap.GapPlan;
import org.spinladder.phasediagram.gap.PlateauVerdict;
import org.spinladder.phasediagram.internal.LimitFit;
import org.spinladder.phasediagram.internal.Workers;

/**
 * Δ_rung, the distance between the lowest even and the lowest odd level under the leg swap. Strong
 * rungs fix the parity. Where each leg orders by itself, swapping them gives a second ground state.
 *
 * @param plan the couplings, the share of saturation and the lengths
 * @param sizes by rising length, at least one
 */
public record ParityGap(GapPlan plan, List<Size> sizes) {
  /** An engine that stopped short knows its error less well, by the margin that it promises. */
  private static final double UNCONVERGED_MARGIN = 3;

  /**
   * One length.
   *
   * @param rungs N
   * @param gap the distance between both levels, with the sum of their errors
   * @param lower the parity of the lower one, which means little if the gap is within its error
   * @param converged whether both reached the accuracy asked for
   */
  public record Size(int rungs, Estimate gap, Parity lower, boolean converged) {}

  /** Copies the list. */
  public ParityGap {
    sizes = List.copyOf(sizes);
  }

  /** Solves both parities of every length, {@code threads} at once. */
  public static ParityGap solve(GapPlan plan, EnergyEngine engine, int threads) {
    record Job(int rungs, Parity parity) {}
    List<Job> jobs = new ArrayList<>();
    for (int rungs : plan.rungs()) {
      jobs.addAll(0, List.of(new Job(rungs, Parity.EVEN), new Job(rungs, Parity.ODD)));
    }
    Map<Job, Energy> levels = new ConcurrentHashMap<>();
    Workers.forEach(
        jobs,
        threads,
        job -> {
          Ladder ladder = new Ladder(job.rungs(), plan.couplings(), plan.periodic());
          Sector sector = Sector.sz(plan.fraction().sz(job.rungs())).with(job.parity());
          Energy found = engine.solve(ladder, sector);
          levels.put(job, Energy.of(found.energy(), found.error(), found.converged()));
        });
    List<Size> sizes = new ArrayList<>();
    for (int rungs : plan.rungs()) {
      Energy even = requireNonNull(levels.get(new Job(rungs, Parity.EVEN)));
      Energy odd = requireNonNull(levels.get(new Job(rungs, Parity.ODD)));
      sizes.add(
          new Size(
              rungs,
              new Estimate(Math.abs(even.energy() - odd.energy()), error(even) + error(odd)),
              even.energy() <= odd.energy() ? Parity.EVEN : Parity.ODD,
              even.converged() && odd.converged()));
    }
    return new ParityGap(plan, sizes);
  }

  private static double error(Energy level) {
    return level.error() * (level.converged() ? 1 : UNCONVERGED_MARGIN);
  }

  /**
   * The limit N → ∞. Its error bar spans the value of the longest ladder, where an exponential
   * approach would stop, and the line and the quadratic in 1/N.
   */
  public Estimate limit() {
    return range().estimate();
  }

  /**
   * Open if the limit is above twice its error; closed if it is zero within a small error. Either
   * takes three sizes, all converged.
   */
  public PlateauVerdict verdict() {
    if (!converged() || sizes.size() < LimitFit.QUADRATIC) {
      return PlateauVerdict.UNRESOLVED;
    }
    if (limit().value() > 2 * limit().error() && everyLineStaysAboveZero()) {
      return PlateauVerdict.OPEN;
    }
    return range().low() == 0 && range().high() <= smallGap()
        ? PlateauVerdict.CLOSED
        : PlateauVerdict.UNRESOLVED;
  }

  /** Why the verdict is what it is, and for an unresolved one what it would take. */
  public String reason() {
    return switch (verdict()) {
      case OPEN -> "the gap stays above zero in every fit";
      case CLOSED -> "both parities are degenerate, far within the spacing of levels";
      case UNRESOLVED -> "it takes " + remedy();
    };
  }

  /** Whether every energy reached the accuracy asked for. */
  public boolean converged() {
    return sizes.stream().allMatch(Size::converged);
  }

  private String remedy() {
    if (!converged()) {
      return "more accurate energies, since some have not converged";
    }
    if (sizes.size() < LimitFit.QUADRATIC) {
      return "three sizes";
    }
    return 2 * fit().at(0).error() > limit().error() ? "more accurate energies" : "longer ladders";
  }

  /** Gapless legs are degenerate at some lengths and not at others, so no one length may decide. */
  private boolean everyLineStaysAboveZero() {
    return fit().pairs().stream().allMatch(pair -> Range.of(pair.at(0)).low() > 0);
  }

  private Range range() {
    // A quadratic through gaps that are zero within their errors would only magnify those.
    boolean zero = fit().last(2).points().stream().allMatch(at -> Range.of(at.y()).low() <= 0);
    LimitFit fit = zero ? fit().last(2) : fit();
    return Range.of(fit.range(fit.last().value())).notNegative();
  }

  private LimitFit fit() {
    return LimitFit.of(sizes, size -> 1.0 / size.rungs(), Size::gap).last(LimitFit.QUADRATIC);
  }

  /** The levels of a gapless leg lie some πJ/N apart, and this is a sixth of that. */
  private double smallGap() {
    Couplings j = plan.couplings();
    double leg = Math.max(Math.abs(j.j1()), Math.abs(j.j2()));
    return leg / (2 * sizes.get(sizes.size() - 1).rungs());
  }
}
