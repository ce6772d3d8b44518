package org.spinladder.validation.faults;

import java.util.List;

/** Mistakes on the way from the excitations of an infinite system to its plateau. */
final class PlateauFaults {
  private static final String WALLS = "ReferenceRowsCheck.boundWalls";
  private static final String JUMPS = "ExactFieldsCheck.plateauBetweenJumps";
  private static final String GAPLESS = "NoPlateauCheck.freeFermions";

  static final Panel PANEL =
      Panel.of("SolvableChainsCheck.betheGap").withReserve(WALLS, JUMPS, GAPLESS);

  private PlateauFaults() {}

  static List<Fault> all() {
    return List.of(
        fault("EdgeSearch", "An edge is a wall's energy, and not its energy per Sz")
            .replacing(
                "excitation.energy() / Math.abs(excitation.kind().sz())", "excitation.energy()"),
        fault("EdgeSearch", "Bound pairs of walls are left out")
            .replacing("state.excitationKinds(upTo)", "state.excitationKinds(0.5)"),
        fault("PlateauEdges", "A jump is overlooked")
            .replacing("!(first <= sign * field.value() + rounding)", "field.exists()")
            .likelyCaughtBy(JUMPS),
        fault("PlateauEvidence", "Any width other than zero counts as open")
            .replacing("!melts && width.value() > SETTLED * doubt()", "Math.abs(width.value()) > 0")
            .likelyCaughtBy(GAPLESS),
        fault("EdgeTrend", "The error of an edge ignores the bond dimension")
            .replacing("floor + Math.max(rest, creep(steps))", "floor"));
  }

  private static Fault fault(String type, String name) {
    return Fault.in(Engine.PLATEAUX, "infinite." + type, name);
  }
}
