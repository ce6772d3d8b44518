package org.spinladder.validation.faults;

import java.util.List;

/** Mistakes that derivations of effective Hamiltonians have had. */
final class PerturbationFaults {
  static final Panel PANEL =
      Panel.of("DerivationCheck.referenceTable", "SeriesCheck.vacuum", "FirstOrderCheck.xxzChain")
          .withReserve("OrderOfErrorCheck.diagonalsAndShortLadders");

  private static final String ROTATION = "SchriefferWolff";

  private PerturbationFaults() {}

  static List<Fault> all() {
    return List.of(
        fault(ROTATION, "A wrong energy denominator: J⊥ for a pair of triplets")
            .replacing("RungExchange.ENERGY_STEP * level", "level"),
        fault(ROTATION, "Two pairs of triplets have the denominator of one")
            .replacing("RungExchange.ENERGY_STEP * level", "RungExchange.ENERGY_STEP"),
        fault(ROTATION, "The terms of renormalization are left out")
            .replacing("perturbed.minus(wave.times(projector.times(perturbed)))", "perturbed"),
        fault(ROTATION, "Bloch's Hamiltonian is not made Hermitian")
            .replacing(
                "overlap.power(half).times(bloch).times(overlap.power(half.negate()))", "bloch"),
        fault("Cluster", "Clusters grow only from their first rung")
            .replacing(
                "grown == 0 ? rootMask : cluster.rungMask()",
                "grown == 0 ? rootMask : Integer.lowestOneBit(cluster.rungMask())"),
        fault("ChainAssembly", "The far end gets no edge terms")
            .replacing("add(operator.moved(rung -> ladder.rungs() - 1 - rung), value);", ""),
        fault("RungExchange", "Diagonals count as legs")
            .replacing("DIAGONALS(3, 2)", "DIAGONALS(2, 3)"));
  }

  private static Fault fault(String type, String name) {
    return Fault.in(Engine.PERTURBATION, type, name);
  }
}
