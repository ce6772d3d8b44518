package org.spinladder.solver.internal.effective;

import java.util.Objects;
import org.spinladder.solver.internal.environment.Environment;
import org.spinladder.solver.internal.krylov.Davidson;
import org.spinladder.solver.internal.linalg.Arena;
import org.spinladder.solver.internal.linalg.Blas;
import org.spinladder.solver.internal.linalg.Loops;
import org.spinladder.solver.internal.linalg.Matrix;
import org.spinladder.solver.internal.linalg.Plan;
import org.spinladder.solver.internal.mpo.MpoSite;
import org.spinladder.solver.internal.tensor.BlockMatrix;
import org.spinladder.solver.internal.tensor.ChargeGroup;

/** The effective Hamiltonian of a bond, H C = Σ_w L_w C R_wᵀ. Its products are planned once. */
public final class BondHamiltonian implements Davidson.Operator {
  private final Environment left;
  private final Environment right;
  private final MpoSite mpo;
  private final Blas blas;
  private final BlockMatrix input;
  private final BlockMatrix output;
  private final BlockMatrix diagonal;
  private final Plan plan = new Plan();

  /**
   * Plans the products, for whatever the environments hold at the time.
   *
   * @param mpo the tensor to the left of the bond
   */
  public BondHamiltonian(
      Environment left, Environment right, MpoSite mpo, ChargeGroup group, Arena arena, Blas blas) {
    this.left = left;
    this.right = right;
    this.mpo = mpo;
    this.blas = blas;
    BlockMatrix.Shape shape = new BlockMatrix.Shape(left.bond(), right.bond(), group, 0);
    input = shape.in(arena);
    output = shape.in(arena);
    diagonal = shape.in(arena);
    Matrix work = arena.matrix(left.bond().largestSector(), right.bond().largestSector());
    output.forEachBlock((charge, target) -> plan(charge, target, group, work));
  }

  @Override
  public void apply(Matrix vector, Matrix product) {
    blas.add(1, vector, input.elements(), false);
    output.forEachBlock(
        (charge, target) ->
            Loops.scale(
                left.energies(left.bond().sector(charge)),
                right.energies(right.bond().sector(charge)),
                Objects.requireNonNull(input.blockAt(charge)),
                target));
    plan.run(blas);
    blas.add(1, output.elements(), product, false);
  }

  @Override
  public Matrix diagonal() {
    return diagonal.elements();
  }

  /** Reads the diagonal from the environments, as is needed whenever they have changed. */
  public BondHamiltonian updated() {
    Diagonal.write(left, right, mpo, diagonal, blas);
    return this;
  }

  private void plan(long charge, Matrix target, ChargeGroup group, Matrix work) {
    int row = left.bond().sector(charge);
    int column = right.bond().sector(charge);
    for (int channel = 0; channel < mpo.channels(); channel++) {
      Matrix source = input.blockAt(group.subtract(charge, mpo.charge(channel)));
      Matrix before = left.block(channel, row);
      Matrix after = right.block(MpoSite.partner(channel), column);
      if (source == null) {
        continue;
      }
      if (before != null && after != null) {
        Matrix half = work.reshaped(0, before.rows(), source.columns());
        plan.multiply(1, before, source, half, false);
        plan.multiply(1, half, after.transposed(), target, true);
      } else if (before != null && channel == MpoSite.HAMILTONIAN) {
        plan.multiply(1, before, source, target, true);
      } else if (after != null && channel == MpoSite.IDENTITY) {
        plan.multiply(1, source, after.transposed(), target, true);
      }
    }
  }
}
