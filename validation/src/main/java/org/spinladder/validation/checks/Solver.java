package org.spinladder.validation.checks;

import org.spinladder.model.EnergyEngine;
import org.spinladder.validation.Engines;

/** The two numerical engines, for a check that each of them has to pass. */
public enum Solver {
  ED,
  VMPS;

  /** This engine, asked for an accuracy. */
  public EnergyEngine from(Engines engines, Accuracy accuracy) {
    return this == ED ? engines.exact(accuracy.asked()) : engines.underTest(accuracy.asked());
  }
}
