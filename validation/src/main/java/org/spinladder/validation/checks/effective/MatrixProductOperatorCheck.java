package org.spinladder.validation.checks.effective;

import static org.spinladder.validation.Tolerance.within;
import static org.spinladder.validation.checks.effective.internal.Formulas.DEFINITIONS;
import static org.spinladder.validation.checks.effective.internal.Formulas.MENDED;
import static org.spinladder.validation.checks.effective.internal.Formulas.PRINTED;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.spinladder.model.Couplings;
import org.spinladder.model.Ladder;
import org.spinladder.model.OperatorString;
import org.spinladder.model.OperatorString.Factor;
import org.spinladder.model.Sector;
import org.spinladder.model.SpinChain;
import org.spinladder.reports.Captions;
import org.spinladder.reports.Decimals;
import org.spinladder.reports.Table;
import org.spinladder.solver.VmpsState;
import org.spinladder.validation.Checks;
import org.spinladder.validation.Engines;
import org.spinladder.validation.Evidence;
import org.spinladder.validation.checks.effective.internal.Density;
import org.spinladder.validation.checks.effective.internal.Expression;
import org.spinladder.validation.checks.effective.internal.Formulas;
import org.spinladder.validation.checks.effective.internal.OperatorMatrix;

/** A9: the paper's matrix-product operator on 2N spins. */
@Checks(Erratum.GROUP)
final class MatrixProductOperatorCheck {
  private static final String LADDER = "the ladder's Hamiltonian";
  private static final double ACCURACY = 1e-8;

  /** Long enough for a cut in the middle to meet every kind of bond, and one beyond it. */
  private static final int RUNGS = 6;

  @Test
  @DisplayName("A9: the MPO needs a zero row; mended, it equals H, is minimal and runs on VMPS")
  void matrixProductOperator(Engines engines, Evidence evidence) {
    Optional<String> misfit = misfit();
    evidence.equal(
        "assembling it as printed",
        misfit.orElse("succeeds"),
        "neighbouring blocks have the heights [4, 3]",
        "the printed blocks");
    boolean mendedHolds = true;
    for (int rungs = 1; rungs <= RUNGS; rungs++) {
      Expression difference = product(MENDED, rungs).minus(ladder(rungs));
      evidence.equal("mended minus H, N = " + rungs, difference, Expression.ZERO, LADDER);
      mendedHolds &= difference.isZero();
    }
    Formulas rowBelow =
        PRINTED.with("1' = [1 & 0 & 0 & 0 ; 0 & 1 & 0 & 0 ; 0 & 0 & 1 & 0 ; 0 & 0 & 0 & 0]");
    evidence.equal(
        "a zero row at the bottom would do too",
        product(rowBelow, RUNGS).equals(ladder(RUNGS)),
        false,
        LADDER);
    int channels = OperatorMatrix.of(MENDED, "H_m", 1).width();
    evidence.equal(
        "channels",
        channels,
        rankAcrossTheMiddle(ladder(RUNGS)),
        "the operator Schmidt rank of H, which no MPO can go below");
    Erratum.on(
            "A9",
            "The matrix-product operator",
            "The matrix product of Appendix B equals the Hamiltonian.")
        .formula(
            "Printed form; its p, m and z are here p, q and r, and a is the leg",
            PRINTED.text(
                "H_first", "H_m", "H_last", "1'", "M_u", "P_u", "Z_u", "M_l", "P_l", "Z_l", "p",
                "q", "r"))
        .derived(MENDED.text("1'"))
        .formula(
            "Difference from H, with symbolic couplings",
            "as printed: "
                + misfit.map(cause -> "cannot be assembled; " + cause).orElse("can be assembled")
                + "\nmended, $N = 1$ to "
                + RUNGS
                + ": "
                + (mendedHolds ? "0" : "not 0"))
        .table(onVmps(engines, evidence))
        .publish(
            evidence,
            Erratum.verdict(
                misfit.isEmpty() && product(PRINTED, RUNGS).equals(ladder(RUNGS)), mendedHolds),
            "As printed the blocks do not fit together. With a zero row on top of the 3×4 block the product is exactly H, with %s channels, which is the least possible. VMPS finds the same energies with it as with one site per rung."
                .formatted(channels));
  }

  private static Optional<String> misfit() {
    try {
      product(PRINTED, RUNGS);
      return Optional.empty();
    } catch (OperatorMatrix.Misfit misfit) {
      return Optional.of(String.valueOf(misfit.getMessage()));
    }
  }

  private static Expression product(Formulas formulas, int rungs) {
    OperatorMatrix row = OperatorMatrix.of(formulas, "H_first", 0);
    for (int spin = 1; spin < 2 * rungs - 1; spin++) {
      row = row.times(OperatorMatrix.of(formulas, "H_m", spin));
    }
    return row.times(OperatorMatrix.of(formulas, "H_last^T", 2 * rungs - 1)).rows().get(0).get(0);
  }

  private static Expression ladder(int rungs) {
    return Density.onOpenLadder(DEFINITIONS.evaluate("H_ladder"), rungs);
  }

  /** The rank of the coefficients, as a matrix between the words left and right of the cut. */
  private static int rankAcrossTheMiddle(Expression hamiltonian) {
    List<OperatorString> strings =
        Density.strings(hamiltonian, Derived.symbols(Couplings.of(1, 1, 0.6)));
    Function<OperatorString, List<Factor>> left =
        string -> string.factors().stream().filter(factor -> factor.spin() < RUNGS).toList();
    Function<OperatorString, List<Factor>> right =
        string -> string.factors().stream().filter(factor -> factor.spin() >= RUNGS).toList();
    List<List<Factor>> rows = strings.stream().map(left).distinct().toList();
    List<List<Factor>> columns = strings.stream().map(right).distinct().toList();
    RealMatrix matrix = MatrixUtils.createRealMatrix(rows.size(), columns.size());
    strings.forEach(
        string ->
            matrix.addToEntry(
                rows.indexOf(left.apply(string)),
                columns.indexOf(right.apply(string)),
                string.coefficient()));
    return new SingularValueDecomposition(matrix).getRank();
  }

  /** The engine takes operator strings, so the matrices are multiplied out for it. */
  private static Table onVmps(Engines engines, Evidence evidence) {
    Table table =
        Table.of(
            "Numerical evidence: VMPS on the mended product, multiplied out, and on one site per rung",
            "Ladder",
            "2N spins",
            "N rungs",
            "Channels");
    Map<Ladder, Integer> cases = new LinkedHashMap<>();
    cases.put(Ladder.open(8, Couplings.of(1, 1, 0.6)), 2);
    cases.put(Ladder.open(16, Couplings.of(1, 0.1, 0.06)), 8);
    cases.put(Ladder.open(16, Couplings.of(1, 0.5, -0.2)), 0);
    for (Map.Entry<Ladder, Integer> each : cases.entrySet()) {
      Ladder ladder = each.getKey();
      int rungs = ladder.rungs();
      SpinChain chain =
          new SpinChain(
              2 * rungs,
              Density.strings(product(MENDED, rungs), Derived.symbols(ladder.couplings())),
              false);
      VmpsState spins = engines.vmps(ACCURACY).solve(chain, rungs + each.getValue());
      double onRungs =
          WeakLegs.converged(engines.vmps(ACCURACY).solve(ladder, Sector.sz(each.getValue())));
      String name = Captions.of(ladder) + ", M = " + each.getValue();
      evidence
          .that(name, spins)
          .isCloseTo(
              onRungs,
              "VMPS with one site per rung",
              within(
                  3 * ACCURACY,
                  "both lie above the true energy by at most three times the accuracy asked for"));
      table =
          table.row(
              name,
              Decimals.rounded(spins.energy(), 11),
              Decimals.rounded(onRungs, 11),
              spins.diagnostics().mpoChannels());
    }
    return table;
  }
}
