package org.spinladder.phasediagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.spinladder.model.Energy;
import org.spinladder.model.EnergyEngine;
import org.spinladder.model.Ladder;
import org.spinladder.model.RefusedException;
import org.spinladder.model.units.LabUnits;
import org.spinladder.phasediagram.internal.LowerHull;

/**
 * The magnetization of a ladder at zero temperature, as a staircase in the field h of H − h·Sz.
 * Immutable.
 *
 * <pre>{@code
 * MagnetizationCurve curve =
 *     MagnetizationCurve.using(vmps).recheckingWith(vmps.seed(2)).threads(2).solve(ladder);
 * curve.plateaux();
 * }</pre>
 */
public final class MagnetizationCurve {
  private final Ladder ladder;
  private final List<Step> steps;
  private final List<Plateau> plateaux;
  private final Optional<LabUnits> units;

  MagnetizationCurve(Ladder ladder, List<? extends Energy> energies, Map<Integer, Recheck> found) {
    LowerHull hull = new LowerHull(energies);
    List<Step> all = new ArrayList<>();
    for (int sz = 0; sz < energies.size(); sz++) {
      Energy e = energies.get(sz);
      Recheck recheck = standing(hull.liesAbove(sz), found.getOrDefault(sz, Recheck.UNNEEDED));
      all.add(
          new Step(sz, e.energy(), e.error(), e.converged(), hull.from(sz), hull.to(sz), recheck));
    }
    this.ladder = ladder;
    this.steps = List.copyOf(all);
    this.plateaux = new PlateauSearch(ladder, steps).plateaux();
    this.units = Optional.empty();
  }

  private MagnetizationCurve(MagnetizationCurve plain, LabUnits units) {
    this.ladder = plain.ladder;
    this.steps = plain.steps.stream().map(step -> step.inTesla(units)).toList();
    this.plateaux = plain.plateaux.stream().map(plateau -> plateau.inTesla(units)).toList();
    this.units = Optional.of(units);
  }

  /** Starts to set up the computation of a curve with an engine. */
  public static CurveSolver using(EnergyEngine engine) {
    return new CurveSolver(engine);
  }

  /**
   * The curve of energies that are already known.
   *
   * @param energies E(M) at zero field for M = 0 to N
   */
  public static MagnetizationCurve of(Ladder ladder, List<? extends Energy> energies) {
    if (energies.size() != ladder.rungs() + 1) {
      throw new RefusedException(
          "A curve needs one energy for each M from 0 to %s, not %s energies."
              .formatted(ladder.rungs(), energies.size()));
    }
    for (int sz = 0; sz < energies.size(); sz++) {
      requireFinite(sz, energies.get(sz));
    }
    return new MagnetizationCurve(ladder, energies, Map.of());
  }

  /** This curve with every field in tesla. Energies keep the unit of the couplings. */
  public MagnetizationCurve inTesla(LabUnits lab) {
    if (units.isPresent()) {
      throw new RefusedException("The fields of this curve are in tesla already.");
    }
    return new MagnetizationCurve(this, lab);
  }

  /** Present if the fields are in tesla. */
  public Optional<LabUnits> units() {
    return units;
  }

  /** The ladder that was solved. */
  public Ladder ladder() {
    return ladder;
  }

  /** Every sector from M = 0 to N, skipped ones included; the index is M. */
  public List<Step> steps() {
    return steps;
  }

  /** The plateaux strictly between M = 0 and saturation, ascending. */
  public List<Plateau> plateaux() {
    return plateaux;
  }

  /** The plateau that step {@code sz} is part of. */
  public Optional<Plateau> plateauAt(int sz) {
    return plateaux.stream().filter(p -> p.firstSz() <= sz && sz <= p.lastSz()).findFirst();
  }

  /** Where M rises by more than one, ascending. A ferromagnet jumps at zero field. */
  public List<Jump> jumps() {
    List<Jump> jumps = new ArrayList<>();
    int below = 0;
    for (Step step : steps) {
      if (!step.skipped()) {
        if (step.sz() - below > 1) {
          jumps.add(new Jump(step.from(), below, step.sz()));
        }
        below = step.sz();
      }
    }
    return List.copyOf(jumps);
  }

  /** The field at which M leaves zero: the spin gap at this length. */
  public double onsetField() {
    return steps.get(0).to();
  }

  /** The field at which M reaches N. */
  public double saturationField() {
    return steps.get(ladder.rungs()).from();
  }

  /** The largest error of any energy. */
  public double error() {
    return steps.stream().mapToDouble(Step::error).max().orElseThrow();
  }

  /** Whether every energy converged, and none is left {@link Recheck#UNCONFIRMED}. */
  public boolean converged() {
    return steps.stream().allMatch(s -> s.converged() && s.recheck() != Recheck.UNCONFIRMED);
  }

  /** The steps as CSV with a header line and every digit; {@code to} is empty at saturation. */
  public String toCsv() {
    return CurveCsv.of(this);
  }

  static void requireFinite(int sz, Energy energy) {
    if (!Double.isFinite(energy.energy()) || !(energy.error() >= 0)) {
      throw new RefusedException(
          "No curve can be made from E = %s with error %s at M = %s."
              .formatted(energy.energy(), energy.error(), sz));
    }
  }

  private static Recheck standing(boolean aboveHull, Recheck found) {
    if (aboveHull) {
      return found == Recheck.CONFIRMED ? found : Recheck.UNCONFIRMED;
    }
    return found == Recheck.LOWERED ? found : Recheck.UNNEEDED;
  }
}
