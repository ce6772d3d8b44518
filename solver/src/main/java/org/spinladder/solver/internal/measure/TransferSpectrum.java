package org.spinladder.solver.internal.measure;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.spinladder.solver.internal.environment.TransferMatrix;
import org.spinladder.solver.internal.krylov.Arnoldi;
import org.spinladder.solver.internal.krylov.LinearOperator;
import org.spinladder.solver.internal.linalg.Blas;
import org.spinladder.solver.internal.linalg.Loops;
import org.spinladder.solver.internal.linalg.Matrix;
import org.spinladder.solver.internal.state.InfiniteMps;
import org.spinladder.solver.internal.state.SchmidtDecomposition;
import org.spinladder.solver.internal.tensor.BlockMatrix;
import org.spinladder.solver.internal.tensor.Scalars;
import org.spinladder.solver.internal.tensor.SiteTensor;

/**
 * The slowest modes of an infinite state's transfer matrix, which set its correlation lengths. It
 * works in the gauge λ^−½ A_L λ^½, in which that matrix is a contraction and commutes with
 * transposition. It lives in scratch memory.
 */
public final class TransferSpectrum {
  /** Keeps the gauge finite. No Schmidt value that a truncation keeps is this small. */
  private static final double SMALLEST = 1e-9;

  private final Blas blas;
  private final List<SiteTensor> tensors = new ArrayList<>();
  private final Matrix fixedPoint;
  private final SplittableRandom random = new SplittableRandom(1);

  public TransferSpectrum(InfiniteMps state, Blas blas) {
    this.blas = blas;
    int sites = state.sites();
    List<SchmidtDecomposition> bonds =
        IntStream.range(0, sites)
            .mapToObj(bond -> new SchmidtDecomposition(state.centre(bond, blas.scratch()), blas))
            .toList();
    List<SiteTensor> left = state.isometries(false, blas.scratch());
    for (int site = 0; site < sites; site++) {
      BlockMatrix behind = basis(bonds.get(site), -0.5).transposed();
      tensors.add(left.get(site).between(behind, basis(bonds.get((site + 1) % sites), 0.5), blas));
    }
    fixedPoint = bonds.get(0).diagonal(bonds.get(0).bond(), value -> value + SMALLEST).elements();
    blas.add(1 / blas.norm(fixedPoint), fixedPoint, fixedPoint, false);
  }

  /** The dominant eigenvalue for a whole cell, among matrices that change the charge. */
  public Arnoldi.Eigenvalue charged(long shift) {
    TransferMatrix transfer =
        new TransferMatrix(tensors, tensors, shift, Scalars.real(blas.scratch()));
    return Arnoldi.dominant(
        (x, product) -> blas.add(1, transfer.apply(x, blas), product, false),
        random(transfer),
        blas);
  }

  /**
   * The same among the symmetric or the antisymmetric matrices, without the fixed point.
   *
   * @param shift a charge that is its own inverse
   * @param sign the factor that transposition gives
   */
  public Arnoldi.Eigenvalue neutral(long shift, int sign) {
    TransferMatrix transfer =
        new TransferMatrix(tensors, tensors, shift, Scalars.real(blas.scratch()));
    BlockMatrix.Shape shape = transfer.shape(0);
    BlockMatrix given = shape.in(blas.scratch());
    BlockMatrix flipped = given.transposed(shape.group(), shift);
    BlockMatrix projected = shape.in(blas.scratch());
    LinearOperator projector =
        (x, product) -> {
          blas.add(1, x, given.elements(), false);
          blas.add(0.5, x, projected.elements(), false);
          projected.forEachBlock(
              (charge, block) ->
                  blas.add(
                      0.5 * sign, Objects.requireNonNull(flipped.blockAt(charge)), block, true));
          blas.add(1, projected.elements(), product, false);
          if (shift == 0) {
            blas.add(-blas.dot(fixedPoint, product), fixedPoint, product, true);
          }
        };
    Matrix start = random(transfer);
    projector.apply(start, start);
    return Arnoldi.dominant(
        (x, product) -> projector.apply(transfer.apply(x, blas), product), start, blas);
  }

  private Matrix random(TransferMatrix transfer) {
    Matrix vector = blas.scratch().matrix(1, transfer.shape(0).size());
    Loops.randomize(vector, random);
    return vector;
  }

  /** U λ^power. */
  private BlockMatrix basis(SchmidtDecomposition schmidt, double power) {
    return schmidt
        .left(schmidt.bond())
        .times(schmidt.diagonal(schmidt.bond(), value -> Math.pow(value + SMALLEST, power)), blas);
  }
}
