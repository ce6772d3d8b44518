package org.spinladder.validation.checks.effective;

import static org.assertj.core.api.Assertions.assertThat;
import static org.spinladder.validation.Tolerance.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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
import org.spinladder.model.SpinOperator;
import org.spinladder.model.SpinState;
import org.spinladder.reports.Captions;
import org.spinladder.reports.Decimals;
import org.spinladder.reports.Table;
import org.spinladder.validation.Checks;
import org.spinladder.validation.Engines;
import org.spinladder.validation.Evidence;
import org.spinladder.validation.Tolerance;

/** A10: the canonical conditions, on the exact matrix-product form of a ground state. */
@Checks(Erratum.GROUP)
final class CanonicalFormCheck {
  private static final Ladder LADDER = Ladder.open(4, Couplings.of(1, 1, 0.6));
  private static final int SPINS = 2 * LADDER.rungs();
  private static final Tolerance ROUNDING = within(1e-10, "only rounding remains");

  @Test
  @DisplayName("A10: the first canonical condition holds, the second only where the bond doubles")
  void canonicalConditions(Engines engines, Evidence evidence) {
    evidence.parameter("ladder", LADDER);
    SpinState state = engines.exact(1e-13).solve(LADDER, Sector.sz(0));
    evidence.equal("the ground state has converged", state.converged(), true, "ED");
    Conditions found = conditionsOn(state, evidence);
    evidence.equal(
        "both conditions hold on every site",
        found.printedHolds(),
        false,
        "the count of dimensions");
    Erratum.on(
            "A10",
            "Canonical matrices",
            "A canonical matrix obeys both $sum[sigma] A(sigma)† A(sigma) = 1$ and $A(sigma) A(sigma')† = delta(sigma,sigma')$.")
        .printed(
            "$sum[sigma] A(sigma)† A(sigma) = 1$ and $A(sigma) A(sigma')† = delta(sigma,sigma')$\n$sum[sigma] B(sigma) B(sigma)† = 1$ and $B(sigma)† B(sigma') = delta(sigma,sigma')$")
        .derived(
            "Stack $A(up)$ on $A(down)$ as a matrix $U$ of $2 D$ rows and $D'$ columns.\nThe first condition is $U† U = 1$. The second is $U U† = 1$, but $U U†$ is a projector of rank $D'$.\nThe same goes for $B$ transposed.")
        .difference("$norm(1 - U U†)^2 = 2 D - D'$, in the Frobenius norm")
        .table(found.table())
        .publish(
            evidence,
            Erratum.verdict(found.printedHolds(), found.mendedHolds()),
            "The first condition holds on every site. The second holds only where the bond dimension doubles, so never where the state is truncated.");
  }

  /** Both conditions site by site, and whether each form of them holds on all sites. */
  private record Conditions(Table table, boolean printedHolds, boolean mendedHolds) {}

  private static Conditions conditionsOn(SpinState state, Evidence evidence) {
    Table table =
        Table.of(
            "Numerical evidence: squared norm of left minus right side, for the ground state of "
                + Captions.of(LADDER),
            "Matrix",
            "Outer bond D",
            "Inner bond D′",
            "First condition",
            "Second condition",
            "2D − D′");
    boolean printedHolds = true;
    boolean mendedHolds = true;
    for (boolean fromRight : List.of(false, true)) {
      List<RealMatrix> tensors = tensors(amplitudes(state, fromRight));
      for (int site = 0; site < SPINS; site++) {
        RealMatrix tensor = tensors.get(site);
        String name = fromRight ? "B on spin " + (SPINS - site) : "A on spin " + (site + 1);
        double first = squaredDistanceFromOne(tensor.transpose().multiply(tensor));
        double second = squaredDistanceFromOne(tensor.multiply(tensor.transpose()));
        int lacking = tensor.getRowDimension() - tensor.getColumnDimension();
        evidence
            .that("first condition, " + name, first)
            .isCloseTo(0, "the printed condition", ROUNDING);
        evidence
            .that("second condition, " + name, second)
            .isCloseTo(lacking, "2D − D′, the rank that the projector lacks", ROUNDING);
        printedHolds &= first + second < ROUNDING.size();
        mendedHolds &= first + Math.abs(second - lacking) < ROUNDING.size();
        table =
            table.row(
                name,
                tensor.getRowDimension() / 2,
                tensor.getColumnDimension(),
                Decimals.rounded(first, 2),
                Decimals.rounded(second, 2),
                lacking);
      }
    }
    return new Conditions(table, printedHolds, mendedHolds);
  }

  /** ψ(σ) ψ(Néel) = ⟨ψ|σ⟩⟨Néel|ψ⟩, with the first spin met as the highest bit. */
  private static double[] amplitudes(SpinState state, boolean fromRight) {
    List<OperatorString> operators = new ArrayList<>();
    for (int pattern = 0; pattern < 1 << SPINS; pattern++) {
      List<Factor> factors = new ArrayList<>();
      for (int spin = 0; spin < SPINS; spin++) {
        boolean up = ((pattern >> (fromRight ? spin : SPINS - 1 - spin)) & 1) == 1;
        boolean neelUp = (spin / 2 + spin) % 2 == 0;
        if (up == neelUp) {
          factors.add((neelUp ? SpinOperator.PLUS : SpinOperator.MINUS).on(spin));
        }
        factors.add((neelUp ? SpinOperator.MINUS : SpinOperator.PLUS).on(spin));
      }
      operators.add(new OperatorString(1, factors));
    }
    double[] amplitudes = state.expectations(operators);
    assertThat(Arrays.stream(amplitudes).map(Math::abs).max().orElseThrow()).isGreaterThan(1e-3);
    return amplitudes;
  }

  /** Splits off one spin after the other, as the paper does; a row is a bond state and a spin. */
  private static List<RealMatrix> tensors(double[] amplitudes) {
    List<RealMatrix> tensors = new ArrayList<>();
    RealMatrix rest = MatrixUtils.createRowRealMatrix(amplitudes);
    for (int site = 0; site < SPINS; site++) {
      int half = rest.getColumnDimension() / 2;
      RealMatrix split = MatrixUtils.createRealMatrix(2 * rest.getRowDimension(), half);
      for (int row = 0; row < split.getRowDimension(); row++) {
        split.setRow(
            row, Arrays.copyOfRange(rest.getRow(row / 2), row % 2 * half, (row % 2 + 1) * half));
      }
      RealMatrix tensor = new SingularValueDecomposition(split).getU();
      tensors.add(tensor);
      rest = tensor.transpose().multiply(split);
    }
    return tensors;
  }

  private static double squaredDistanceFromOne(RealMatrix square) {
    return Math.pow(
        square
            .subtract(MatrixUtils.createRealIdentityMatrix(square.getRowDimension()))
            .getFrobeniusNorm(),
        2);
  }
}
