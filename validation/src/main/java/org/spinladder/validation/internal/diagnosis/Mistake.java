package org.spinladder.validation.internal.diagnosis;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.spinladder.exactdiag.Level;
import org.spinladder.model.Parity;
import org.spinladder.validation.checks.Problem;
import org.spinladder.validation.internal.exam.Coupling;
import org.spinladder.validation.internal.exam.Edit;
import org.spinladder.validation.internal.exam.Reference;

/**
 * A usual mistake, which predicts the wrong energy to all its digits.
 *
 * @param sentence what the report says
 * @param prediction the answer of a solver that makes it, or NaN if it cannot be made there
 */
record Mistake(String sentence, Prediction prediction) {
  private static final int LEVELS = 12;

  /** Takes a problem and its right energy. */
  interface Prediction {
    double of(Problem problem, double exact);
  }

  /** Of two that fit, the first is named. */
  static List<Mistake> usual() {
    List<Mistake> all = new ArrayList<>(factors());
    all.addAll(wrongLevels());
    for (Coupling coupling : Coupling.values()) {
      all.add(solving(coupling + " is ignored.", coupling.set(coupling.off())));
      all.add(solving("A flipped sign of " + coupling + ".", coupling.times(-1)));
      all.add(solving(coupling + " counts twice.", coupling.times(2)));
      all.add(solving(coupling + " counts half.", coupling.times(0.5)));
    }
    all.addAll(wrongProblems());
    return all;
  }

  private static List<Mistake> factors() {
    return List.of(
        times("Pauli matrices: the energy is 4 times the right one. Use S = σ/2.", 4),
        times("A flipped sign: the answer is minus the right energy.", -1),
        times("The energy is twice the right one, as if each bond were counted from both ends.", 2),
        times("The energy is half the right one.", 0.5),
        times("The energy is a quarter of the right one.", 0.25),
        new Mistake(
            "The energy per site: it is divided by 2N, and the total is wanted.",
            (problem, exact) -> exact / (2 * problem.ladder().rungs())),
        new Mistake(
            "The energy per rung, or per site of one leg: it is divided by N, and the total is wanted.",
            (problem, exact) -> exact / problem.ladder().rungs()));
  }

  private static List<Mistake> wrongLevels() {
    return List.of(
        new Mistake(
            "The first excited state, and not the ground state.",
            (problem, exact) ->
                levels(problem).filter(e -> e > exact + 1e-9).findFirst().orElse(Double.NaN)),
        solving("A flipped sign of H: J > 0 must be antiferromagnetic.", Edit.scale(-1)),
        new Mistake(
            "The highest level, and not the lowest: a flipped sign, or the wrong end of the spectrum.",
            (problem, exact) -> -energy(Edit.scale(-1), problem)));
  }

  private static List<Mistake> wrongProblems() {
    Edit otherParity =
        problem ->
            problem
                .sector()
                .parity()
                .map(p -> Edit.parity(p == Parity.ODD ? Parity.EVEN : Parity.ODD).apply(problem))
                .orElse(problem);
    return List.of(
        solving(
            "The factor 1/2 on S⁺S⁻ + S⁻S⁺ is missing.",
            Edit.scale(2).then(Coupling.DELTA.times(0.5))),
        solving("A flipped sign of S⁺S⁻ + S⁻S⁺.", Edit.scale(-1).then(Coupling.DELTA.times(-1))),
        solving("The ring is not closed: the energy is that of open ends.", Edit.periodic(false)),
        solving("The ends are joined: the energy is that of the ring.", Edit.periodic(true)),
        solving("The parity is ignored: the energy is the lower of the two.", Edit.anyParity()),
        solving("The energy is that of the other parity. A rung singlet is odd.", otherParity),
        solving("Only even parity is searched.", Edit.parity(Parity.EVEN)),
        solving("Only odd parity is searched.", Edit.parity(Parity.ODD)),
        solving("M is ignored: the energy is that of M = 0.", Edit.sz(0)));
  }

  /** The lowest levels of a problem, ascending. */
  static DoubleStream levels(Problem problem) {
    return Reference.ED.levels(problem.ladder(), problem.sector(), LEVELS).stream()
        .mapToDouble(Level::energy);
  }

  private static Mistake times(String sentence, double factor) {
    return new Mistake(sentence, (problem, exact) -> factor * exact);
  }

  private static Mistake solving(String sentence, Edit edit) {
    return new Mistake(sentence, (problem, exact) -> energy(edit, problem));
  }

  private static double energy(Edit edit, Problem problem) {
    return edit.tryOn(problem)
        .map(other -> other.solvedBy(Reference.ED).energy())
        .orElse(Double.NaN);
  }
}
