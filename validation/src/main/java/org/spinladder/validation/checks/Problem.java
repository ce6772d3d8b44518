package org.spinladder.validation.checks;

import java.util.function.BiFunction;
import org.spinladder.model.Energy;
import org.spinladder.model.EnergyEngine;
import org.spinladder.model.Ladder;
import org.spinladder.model.Sector;
import org.spinladder.reports.Captions;

/** One sector of one ladder. Its text is all that is needed to solve it again. */
public record Problem(Ladder ladder, Sector sector) {
  /** The sector of total Sz = {@code sz}, with both parities. */
  public static Problem of(Ladder ladder, int sz) {
    return new Problem(ladder, Sector.sz(sz));
  }

  /** The lowest energy, without the state behind it. */
  public Estimate solvedBy(EnergyEngine engine) {
    return Estimate.of(stateFrom(engine::solve));
  }

  /** What an engine returns. If it throws, the message names this problem. */
  public <S extends Energy> S stateFrom(BiFunction<Ladder, Sector, S> engine) {
    try {
      return engine.apply(ladder, sector);
    } catch (RuntimeException e) {
      throw new IllegalStateException(this + ": " + e, e);
    }
  }

  @Override
  public String toString() {
    return Captions.of(ladder) + ", " + sector;
  }
}
