package org.spinladder.validation.checks.landmarks;

import org.spinladder.validation.Tier;

/** The numerical claims of the paper, each with the first tier that judges it. */
enum Landmark {
  L1(
      Tier.QUICK,
      "At J1/J⊥ = 0.1 and J2/J1 = 0.6 the magnetization curve has plateaux at 1/3, 1/2 and 2/3."),
  L2(
      Tier.QUICK,
      "At α = 0.025π the 1/2 gap opens at β_c1, the BKT point of the first-order chain."),
  L3(Tier.FULL, "Above β_c2 the 1/2 gap turns negative, so that the curve skips this state."),
  L4(
      Tier.QUICK,
      "The parity gap at 1/3 opens below α = 0.325π to 0.35π; at weaker rungs both parities are degenerate."),
  L5(Tier.FULL, "The boundaries of the 1/3 and 2/3 plateaux coincide as α → 0."),
  L6(
      Tier.FULL,
      "They part at finite α, mostly the upper ones: that of 1/3 moves down and that of 2/3 up."),
  L7(Tier.FULL, "The 2/3 plateau ends near α = 0.35π, and the 1/3 plateau survives to α = π/2."),
  L8(Tier.FULL, "The 1/2 plateau is absent at weak rung coupling, and ends near the same α."),
  L9(Tier.FULL, "All plateaux are suppressed near α = 3π/8, β = 3π/16."),
  L10(
      Tier.FULL,
      "At M = 0 there are a rung-singlet phase, which is unique, and a twofold columnar-dimer phase."),
  L11(Tier.FULL, "With m = 1000 states at N = 144 the truncation error is below 1e-5.");

  /** The name of their checks' group in the reports. */
  static final String GROUP = "The paper's phase diagram";

  final Tier tier;
  final String statement;

  Landmark(Tier tier, String statement) {
    this.tier = tier;
    this.statement = statement;
  }
}
