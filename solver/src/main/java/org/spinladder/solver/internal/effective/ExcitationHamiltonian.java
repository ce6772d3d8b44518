package org.spinladder.solver.internal.effective;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.spinladder.solver.internal.environment.EnlargedBlock;
import org.spinladder.solver.internal.environment.Environment;
import org.spinladder.solver.internal.environment.ExcitedEnvironment;
import org.spinladder.solver.internal.environment.FixedPoint;
import org.spinladder.solver.internal.environment.Renormalization;
import org.spinladder.solver.internal.krylov.Davidson;
import org.spinladder.solver.internal.linalg.Arena;
import org.spinladder.solver.internal.linalg.Blas;
import org.spinladder.solver.internal.linalg.Matrix;
import org.spinladder.solver.internal.linalg.Plan;
import org.spinladder.solver.internal.linalg.Team;
import org.spinladder.solver.internal.tensor.BlockMatrix;
import org.spinladder.solver.internal.tensor.Isometries;
import org.spinladder.solver.internal.tensor.SiteTensor;

/**
 * The Hamiltonian on the plane waves Σ_n e^(ikn) |… A_L B(n) Ã_R …⟩, less the energy of the ground
 * state. B = V X, where V spans what A_L leaves out, so that the X are orthonormal coordinates. A
 * vector holds their real parts and then their imaginary ones, which makes the operator real and
 * symmetric. It lives in scratch memory.
 */
public final class ExcitationHamiltonian implements Davidson.Operator {
  private static final int PARTS = 2;

  private final Team team;
  private final int sites;
  private final double energy;
  private final boolean large;
  private final Matrix input;
  private final Matrix output;
  private final Matrix diagonal;
  private final List<SiteHamiltonian> local = new ArrayList<>();

  // By part, and then by position from the left or, if mirrored, from the right.
  private final List<List<SiteTensor>> excited = parts();
  private final List<List<SiteTensor>> mirrored = parts();
  private final List<List<SiteTensor>> products = parts();
  private final List<List<SiteTensor>> mirroredProducts = parts();

  private final Plan expand = new Plan();
  private final Plan collect = new Plan();
  private final List<ExcitedEnvironment> sides;
  private double momentum;
  private double accuracy;

  /**
   * Plans the product between two ground states, whose zeros of energy must agree.
   *
   * @param centre C on the first bond, if they are the same state with the same labels
   */
  public ExcitationHamiltonian(
      FixedPoint left, FixedPoint right, @Nullable BlockMatrix centre, Team team) {
    this.team = team;
    Blas blas = team.blas();
    sites = left.sites();
    energy = left.energy();
    large = left.isometry(0).fusion().large();
    List<SiteTensor> complements = new ArrayList<>();
    int size = 0;
    for (int site = 0; site < sites; site++) {
      complements.add(Isometries.complement(left.isometry(site), blas));
      size += shape(complements.get(site), right.behind(sites - 1 - site)).size();
    }
    input = blas.scratch().matrix(1, PARTS * size);
    output = blas.scratch().matrix(1, PARTS * size);
    diagonal = blas.scratch().matrix(1, PARTS * size);
    for (int site = 0, first = 0; site < sites; site++) {
      Environment ahead = right.behind(sites - 1 - site);
      local.add(new SiteHamiltonian(left.block(site), ahead, team));
      planSite(left.block(site), complements.get(site), ahead, first);
      first += shape(complements.get(site), ahead).size();
    }
    Matrix fromLeft = centre == null ? null : centre.elements();
    Matrix fromRight = centre == null ? null : centre.transposedCopy(blas).elements();
    sides =
        List.of(
            new ExcitedEnvironment(left, right, false, excited, mirroredProducts, fromLeft, blas),
            new ExcitedEnvironment(right, left, true, mirrored, products, fromRight, blas));
  }

  /**
   * Chooses the plane wave.
   *
   * @param perCell the momentum, as an angle for each cell
   * @param residual what the geometric series may leave
   */
  public void setMomentum(double perCell, double residual) {
    momentum = perCell;
    accuracy = residual;
  }

  @Override
  public void apply(Matrix vector, Matrix product) {
    Blas blas = team.blas();
    blas.add(1, vector, input, false);
    expand.run(blas);
    for (int part = 0; part < PARTS; part++) {
      for (int site = 0; site < sites; site++) {
        local
            .get(site)
            .apply(
                excited.get(part).get(site).matrix().elements(),
                products.get(part).get(site).matrix().elements());
      }
    }
    team.run(
        sides.size(),
        large,
        (side, own) -> sides.get(side).addTerms(side == 0 ? -momentum : momentum, accuracy, own));
    blas.add(-energy, input, output, false);
    collect.run(blas);
    blas.add(1, output, product, false);
  }

  @Override
  public Matrix diagonal() {
    return diagonal;
  }

  /** Also rotates V so that the block Hamiltonian is diagonal, which helps the preconditioner. */
  private void planSite(EnlargedBlock block, SiteTensor complement, Environment ahead, int first) {
    Blas blas = team.blas();
    BlockMatrix.Shape shape = shape(complement, ahead);
    BlockMatrix levels = shape.in(blas.scratch());
    try (Arena memory = blas.newArena()) {
      Environment behind = Renormalization.of(block, complement, memory, team);
      behind.subtract(energy);
      Diagonal.write(behind, ahead, block.mpo(), levels, blas);
    }
    for (int part = 0; part < PARTS; part++) {
      int offset = first + part * input.size() / PARTS;
      blas.add(1, levels.elements(), shape.over(diagonal, offset).elements(), false);

      SiteTensor b = SiteTensor.in(blas.scratch(), block.fusion(), ahead.bond());
      expand.clear(b.matrix().elements());
      b.matrix().addProduct(1, complement.matrix(), shape.over(input, offset), expand);
      excited.get(part).add(b);
      mirrored.get(part).add(0, b.mirrored(blas.scratch(), expand));

      SiteTensor product = SiteTensor.zeros(blas.scratch(), block.fusion(), ahead.bond());
      SiteTensor mirroredProduct = product.mirrored(blas);
      expand.clear(mirroredProduct.matrix().elements());
      mirroredProduct.writeMirrored(product, collect, true);
      shape
          .over(output, offset)
          .addProduct(1, complement.matrix().transposed(), product.matrix(), collect);
      products.get(part).add(product);
      mirroredProducts.get(part).add(0, mirroredProduct);
    }
  }

  private static BlockMatrix.Shape shape(SiteTensor complement, Environment ahead) {
    return new BlockMatrix.Shape(
        complement.ahead(), ahead.bond(), complement.fusion().site().group(), 0);
  }

  private static List<List<SiteTensor>> parts() {
    return List.of(new ArrayList<>(), new ArrayList<>());
  }
}
