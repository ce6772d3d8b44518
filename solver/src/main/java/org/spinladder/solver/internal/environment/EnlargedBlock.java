package org.spinladder.solver.internal.environment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.spinladder.solver.internal.linalg.Blas;
import org.spinladder.solver.internal.linalg.Loops;
import org.spinladder.solver.internal.linalg.Matrix;
import org.spinladder.solver.internal.linalg.Operations;
import org.spinladder.solver.internal.mpo.MpoSite;
import org.spinladder.solver.internal.tensor.BlockMatrix;
import org.spinladder.solver.internal.tensor.Bond;
import org.spinladder.solver.internal.tensor.ChargeGroup;
import org.spinladder.solver.internal.tensor.Fusion;
import org.spinladder.solver.internal.tensor.SiteTensor;

/**
 * An environment together with the next site. Its operator in channel w is X_w = Σ_v L_v ⊗ W_vw,
 * which is never formed, only applied to tensors. Threads may share it, each in sectors of its own.
 */
public final class EnlargedBlock {
  private final Environment environment;
  private final Fusion fusion;
  private final MpoSite mpo;

  // By sector, and kept from their first use: each step of a site asks for them again.
  private final double[][] energies;
  private final double[][] diagonals;

  /**
   * Consecutive rows of a product X_w ψ. Rows that lie in no piece are zero.
   *
   * @param firstRow where they start in their sector
   * @param factor the number that multiplies {@code rows}
   * @param rows their elements
   */
  public record Piece(int firstRow, double factor, Matrix rows) {
    /** The same rows of another matrix. */
    public Matrix within(Matrix matrix) {
      return matrix.rows(firstRow, rows.rows());
    }
  }

  /** One sector of a tensor. In a mixed environment its fusion is not that of the bras. */
  private record Ket(Fusion fusion, int sector, Matrix block) {}

  /** Takes the sites behind, their basis times the site's, and the site's tensor W. */
  public EnlargedBlock(Environment environment, Fusion fusion, MpoSite mpo) {
    this.environment = environment;
    this.fusion = fusion;
    this.mpo = mpo;
    energies = new double[fusion.space().sectors()][];
    diagonals = new double[fusion.space().sectors()][];
  }

  public Fusion fusion() {
    return fusion;
  }

  public MpoSite mpo() {
    return mpo;
  }

  public Bond space() {
    return fusion.space();
  }

  /** Enough memory for {@link #apply} in one sector. */
  public Matrix workspace(int sector, SiteTensor ket, Blas blas) {
    return blas.scratch().matrix(space().dimension(sector), ket.ahead().largestSector());
  }

  /**
   * One sector of X_w ψ for an open channel. Where the channel only begins at this site, the pieces
   * are views of ψ and cost nothing; the others lie in {@code work}.
   */
  public List<Piece> apply(
      int channel, int sector, SiteTensor ket, Operations operations, Matrix work) {
    int ketSector = ketSector(channel, sector, ket);
    Matrix source = ket.matrix().block(ketSector);
    if (source == null) {
      return List.of();
    }
    Matrix target = work.reshaped(0, space().dimension(sector), source.columns());
    List<Piece> pieces = new ArrayList<>(fusion.site().size());
    int computedUpTo = -1;
    for (int bra = 0; bra < fusion.site().size(); bra++) {
      MpoSite.Element[] elements = mpo.elements(channel, bra);
      if (elements.length == 0 || fusion.source(sector, bra) < 0) {
        continue;
      }
      int first = fusion.firstRow(sector, bra);
      if (elements.length == 1 && environment.isIdentity(elements[0].from())) {
        Matrix view = ket.fusion().rows(source, ketSector, elements[0].ket());
        pieces.add(new Piece(first, elements[0].value(), view));
      } else if (contract(
          elements,
          sector,
          bra,
          new Ket(ket.fusion(), ketSector, source),
          operations,
          target,
          false)) {
        int start = first == computedUpTo ? pieces.remove(pieces.size() - 1).firstRow() : first;
        computedUpTo = fusion.firstRow(sector, bra + 1);
        pieces.add(new Piece(start, 1, target.rows(start, computedUpTo - start)));
      }
    }
    return pieces;
  }

  /** Adds the block Hamiltonian times one sector of ψ, all but its {@link #energies}. */
  public void addCouplings(int sector, Matrix source, Operations operations, Matrix target) {
    Ket ket = new Ket(fusion, sector, source);
    for (int bra = 0; bra < fusion.site().size(); bra++) {
      if (fusion.source(sector, bra) >= 0) {
        contract(
            mpo.elements(MpoSite.HAMILTONIAN, bra), sector, bra, ket, operations, target, true);
        Matrix rest = environment.block(MpoSite.HAMILTONIAN, fusion.source(sector, bra));
        if (rest != null) {
          operations.multiply(
              1, rest, fusion.rows(source, sector, bra), fusion.rows(target, sector, bra), true);
        }
      }
    }
  }

  /**
   * Adds braᵀ X_w ψ to a matrix. Of the block Hamiltonian it takes the terms that end on this site.
   *
   * @param work one row, as long as {@link #workspace} in any sector
   */
  public void addProjection(
      int channel,
      SiteTensor bra,
      SiteTensor ket,
      BlockMatrix sum,
      Operations operations,
      Matrix work) {
    sum.forEachBlock(
        (charge, target) -> {
          int sector = space().sector(charge);
          List<Piece> pieces =
              channel == MpoSite.HAMILTONIAN
                  ? endingTerms(sector, ket, operations, work)
                  : apply(channel, sector, ket, operations, work);
          project(bra.block(sector), pieces, target, operations, true);
        });
  }

  /** Adds one sector of X_w ψ R_wᵀ to a target, for an open channel and the environment ahead. */
  public void addClosed(
      int channel,
      int sector,
      SiteTensor ket,
      Environment ahead,
      Matrix target,
      Operations operations,
      Matrix work) {
    Matrix operator = ahead.block(channel, ahead.bond().sector(space().charge(sector)));
    if (operator != null) {
      for (Piece piece : apply(channel, sector, ket, operations, work)) {
        operations.multiply(
            piece.factor(), piece.rows(), operator.transposed(), piece.within(target), true);
      }
    }
  }

  /** Writes or adds brasᵀ times the pieces of one sector to a packed target. */
  static void project(
      Matrix bras, List<Piece> pieces, Matrix target, Operations operations, boolean accumulate) {
    boolean filled = accumulate;
    for (Piece piece : pieces) {
      operations.multiply(
          piece.factor(), piece.within(bras).transposed(), piece.rows(), target, filled);
      filled = true;
    }
    if (!filled) {
      operations.clear(target);
    }
  }

  /** The whole of X_w ψ in scratch memory, with {@code shift} taken off the block Hamiltonian. */
  public BlockMatrix product(int channel, SiteTensor ket, double shift, Blas blas) {
    BlockMatrix product =
        new BlockMatrix.Shape(space(), ket.ahead(), fusion.site().group(), mpo.charge(channel))
            .zeros(blas.scratch());
    product.forEachBlock(
        (charge, target) -> {
          int sector = space().sector(charge);
          if (channel == MpoSite.HAMILTONIAN) {
            blas.add(1, applyHamiltonian(sector, ket.block(sector), shift, blas), target, false);
          } else {
            for (Piece piece : apply(channel, sector, ket, blas, target)) {
              blas.add(piece.factor(), piece.rows(), piece.within(target), false);
            }
          }
        });
    return product;
  }

  /** The block Hamiltonian less {@code shift}, times one sector of ψ, in scratch memory. */
  public Matrix applyHamiltonian(int sector, Matrix source, double shift, Blas blas) {
    Matrix target = blas.scratch().matrix(source.rows(), source.columns());
    double[] shifts = new double[source.columns()];
    Arrays.fill(shifts, -shift);
    Loops.scale(energies(sector), shifts, source, target);
    addCouplings(sector, source, blas, target);
    return target;
  }

  /**
   * The energy of each state in a sector, without the couplings between environment and site. Do
   * not modify.
   */
  public double[] energies(int sector) {
    if (energies[sector] == null) {
      double[] sums = new double[space().dimension(sector)];
      for (int state = 0, row = 0; state < fusion.site().size(); state++) {
        int source = fusion.source(sector, state);
        if (source >= 0) {
          for (double energy : environment.energies(source)) {
            sums[row++] = energy + mpo.siteEnergy(state);
          }
        }
      }
      energies[sector] = sums;
    }
    return energies[sector];
  }

  /**
   * The diagonals of X_w in a sector, one after the other, for the {@link MpoSite#neutralChannels}.
   * Do not modify.
   */
  public double[] diagonals(int sector) {
    if (diagonals[sector] == null) {
      int rows = space().dimension(sector);
      int[] channels = mpo.neutralChannels();
      double[] all = new double[channels.length * rows];
      Arrays.fill(all, MpoSite.IDENTITY * rows, (MpoSite.IDENTITY + 1) * rows, 1);
      System.arraycopy(energies(sector), 0, all, MpoSite.HAMILTONIAN * rows, rows);
      for (int i = MpoSite.HAMILTONIAN; i < channels.length; i++) {
        addDiagonal(channels[i], sector, all, i * rows);
      }
      diagonals[sector] = all;
    }
    return diagonals[sector];
  }

  private void addDiagonal(int channel, int sector, double[] target, int offset) {
    for (int state = 0; state < fusion.site().size(); state++) {
      int source = fusion.source(sector, state);
      for (MpoSite.Element element : mpo.elements(channel, state)) {
        if (element.ket() == state && source >= 0) {
          int first = offset + fusion.firstRow(sector, state);
          environment.addDiagonal(element.value(), element.from(), source, target, first);
        }
      }
    }
  }

  private int ketSector(int channel, int sector, SiteTensor ket) {
    ChargeGroup group = fusion.site().group();
    return ket.fusion().space().sector(group.subtract(space().charge(sector), mpo.charge(channel)));
  }

  private List<Piece> endingTerms(
      int sector, SiteTensor tensor, Operations operations, Matrix work) {
    int ketSector = ketSector(MpoSite.HAMILTONIAN, sector, tensor);
    Matrix source = tensor.matrix().block(ketSector);
    if (source == null) {
      return List.of();
    }
    Ket ket = new Ket(tensor.fusion(), ketSector, source);
    Matrix target = work.reshaped(0, space().dimension(sector), source.columns());
    operations.clear(target);
    for (int bra = 0; bra < fusion.site().size(); bra++) {
      if (fusion.source(sector, bra) >= 0) {
        MpoSite.Element[] onSite = {
          new MpoSite.Element(MpoSite.IDENTITY, bra, mpo.siteEnergy(bra))
        };
        contract(onSite, sector, bra, ket, operations, target, true);
        contract(
            mpo.elements(MpoSite.HAMILTONIAN, bra), sector, bra, ket, operations, target, true);
      }
    }
    return List.of(new Piece(0, 1, target));
  }

  /** Sums the elements into the rows of one bra state, and tells whether those now hold a value. */
  private boolean contract(
      MpoSite.Element[] elements,
      int sector,
      int bra,
      Ket ket,
      Operations operations,
      Matrix target,
      boolean accumulate) {
    Matrix rows = fusion.rows(target, sector, bra);
    boolean filled = accumulate;
    for (MpoSite.Element element : elements) {
      if (ket.fusion.source(ket.sector, element.ket()) < 0) {
        continue;
      }
      Matrix slice = ket.fusion.rows(ket.block, ket.sector, element.ket());
      Matrix operator = environment.block(element.from(), fusion.source(sector, bra));
      if (environment.isIdentity(element.from())) {
        operations.add(element.value(), slice, rows, filled);
        filled = true;
      } else if (operator != null) {
        operations.multiply(element.value(), operator, slice, rows, filled);
        filled = true;
      }
    }
    return filled;
  }
}
