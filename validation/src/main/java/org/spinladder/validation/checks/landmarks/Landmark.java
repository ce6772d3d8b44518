package org.spinladder.validation.checks.landmarks;

import java.util.List;
import org.spinladder.model.infinite.Filling;
import org.spinladder.validation.Tier;

/** The numerical claims of the paper. */
enum Landmark {
  L1(
      Tier.QUICK,
      "At J1/J⊥ = 0.1 and J2/J1 = 0.6 the magnetization curve has plateaux at 1/3, 1/2 and 2/3.",
      "more states"),
  L2(
      Tier.QUICK,
      "At α = 0.025π the 1/2 gap opens at β_c1, the BKT point of the first-order chain.",
      "longer rings"),
  L3(
      Tier.FULL,
      "Above β_c2 the 1/2 gap turns negative, so that the curve skips this state.",
      "a correlation length of hundreds of rungs, and so thousands of states"),
  L4(
      Tier.FULL,
      "The parity gap at 1/3 opens below α = 0.325π to 0.35π; at weaker rungs both parities are degenerate.",
      "more states"),
  L5(Tier.FULL, "The boundaries of the 1/3 and 2/3 plateaux coincide as α → 0.", "more states"),
  L6(
      Tier.FULL,
      "They part at finite α, mostly the upper ones: that of 1/3 moves down and that of 2/3 up.",
      "a scan with more states and closer points along the upper boundaries"),
  L7(
      Tier.FULL,
      "The 2/3 plateau ends near α = 0.35π, and the 1/3 plateau survives to α = π/2.",
      "a scan with more states at weak rungs"),
  L8(
      Tier.FULL,
      "The 1/2 plateau is absent at weak rung coupling, and ends near the same α.",
      "a scan with more states at weak rungs"),
  L9(
      Tier.FULL,
      "All plateaux are suppressed near α = 3π/8, β = 3π/16.",
      "a scan with more states near that point"),
  L10(
      Tier.FULL,
      "At M = 0 there are a rung-singlet phase, which is unique, and a twofold columnar-dimer phase.",
      "more states"),
  L11(
      Tier.FULL,
      "With m = 1000 states at N = 144 the truncation error is below 1e-5.",
      "the 1000 states of the paper tier");

  /** The name of their checks' group in the reports. */
  static final String GROUP = "The paper's phase diagram";

  static final Filling ZERO = new Filling(0, 1);
  static final Filling THIRD = new Filling(1, 3);
  static final Filling HALF = new Filling(1, 2);
  static final Filling TWO_THIRDS = new Filling(2, 3);
  static final List<Filling> FRACTIONS = List.of(THIRD, HALF, TWO_THIRDS);

  /** The most states that the paper keeps on a bond. */
  static final int PAPER_STATES = 1000;

  /** The first tier that judges it. */
  final Tier tier;

  final String statement;

  /** What a verdict would take, if it is unresolved. */
  final String remedy;

  Landmark(Tier tier, String statement, String remedy) {
    this.tier = tier;
    this.statement = statement;
    this.remedy = remedy;
  }
}
