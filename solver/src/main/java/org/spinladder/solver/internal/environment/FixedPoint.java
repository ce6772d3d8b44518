package org.spinladder.solver.internal.environment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.spinladder.solver.internal.krylov.Gmres;
import org.spinladder.solver.internal.linalg.Arena;
import org.spinladder.solver.internal.linalg.Blas;
import org.spinladder.solver.internal.linalg.Matrix;
import org.spinladder.solver.internal.linalg.Plan;
import org.spinladder.solver.internal.mpo.MpoSite;
import org.spinladder.solver.internal.tensor.BlockMatrix;
import org.spinladder.solver.internal.tensor.Bond;
import org.spinladder.solver.internal.tensor.Fusion;
import org.spinladder.solver.internal.tensor.Scalars;
import org.spinladder.solver.internal.tensor.SiteTensor;

/**
 * The environments on one side of every bond of an infinite state, with the energy per site taken
 * off on each site. Positions count the sites in the direction that leads away from that side. See
 * Zauner-Stauber et al., Phys. Rev. B 97, 045145 (2018), appendix C.
 */
public final class FixedPoint {
  private final List<MpoSite> mpo;
  private final List<SiteTensor> isometries;
  private final TransferMatrix transfer;
  private final CellSum hamiltonian;
  private final List<Environment> environments = new ArrayList<>();
  private final Plan localTerms = new Plan();
  private final Gmres gmres;
  private final Matrix identity;
  private final Matrix solution;
  private double energy;

  /** Plans the contractions for tensors that may change between {@link #update}s. */
  public FixedPoint(List<MpoSite> mpo, List<SiteTensor> isometries, Arena arena) {
    this.mpo = mpo;
    this.isometries = isometries;
    transfer = new TransferMatrix(isometries, isometries, 0, Scalars.real(arena));
    hamiltonian = new CellSum(transfer);
    BlockMatrix unit = transfer.shape(0).zeros(arena);
    unit.addIdentity(1);
    identity = unit.elements();
    solution = arena.zeros(1, identity.size());
    gmres = new Gmres(identity.size(), arena);
    List<BlockMatrix[]> channels = new ArrayList<>();
    for (int position = 0; position < sites(); position++) {
      channels.add(layOut(position, arena));
    }
    plan(channels, arena.matrix(1, workspace(isometries, isometries)));
  }

  public int sites() {
    return mpo.size();
  }

  List<MpoSite> mpo() {
    return mpo;
  }

  /** The isometry at a position. */
  public SiteTensor isometry(int position) {
    return isometries.get(position);
  }

  /** The environment behind a position; those beyond the cell repeat. */
  public Environment behind(int position) {
    return environments.get(position % sites());
  }

  /** That environment together with the site. It holds until the next change. */
  public EnlargedBlock block(int position) {
    return new EnlargedBlock(behind(position), isometry(position).fusion(), mpo.get(position));
  }

  /** The energy per site of the state that the isometries make. */
  public double energy() {
    return energy;
  }

  /**
   * Contracts the tensors as they are now. The block Hamiltonian solves x − x T + (x·ρ) 1 = y,
   * where y is what one cell adds. Then x·ρ is the energy of a cell, also if ρ is only approximate.
   *
   * @param density ρ, the reduced density matrix on the first bond
   * @param accuracy the residual that the linear solver may leave
   */
  public void update(BlockMatrix density, double accuracy, Blas blas) {
    Matrix rho = density.elements();
    localTerms.run(blas);
    gmres.solve(
        (x, product) -> {
          blas.add(1, x, product, false);
          blas.add(-1, transfer.apply(x, blas), product, true);
          blas.add(blas.dot(x, rho), identity, product, true);
        },
        hamiltonian.cellSource(blas),
        solution,
        accuracy,
        blas);
    double before = blas.dot(solution, rho);
    energy = (blas.dot(hamiltonian.propagate(solution, blas), rho) - before) / sites();
    for (int position = 0; position < sites(); position++) {
      splitDiagonal(position, before + position * energy);
    }
  }

  /** The block Hamiltonian behind a position as one matrix, in scratch memory. */
  public BlockMatrix hamiltonian(int position, Blas blas) {
    BlockMatrix whole = transfer.shape(position).in(blas.scratch());
    blas.add(1, hamiltonian.value(position).elements(), whole.elements(), false);
    for (int sector = 0; sector < whole.rows().sectors(); sector++) {
      double[] diagonal = behind(position).energies(sector);
      for (int i = 0; i < diagonal.length; i++) {
        Objects.requireNonNull(whole.block(sector)).set(i, i, diagonal[i]);
      }
    }
    return whole;
  }

  /** Moves the zero of energy: takes a constant off every block Hamiltonian. */
  public void subtract(double constant) {
    environments.forEach(environment -> environment.subtract(constant));
  }

  /** Enough numbers for {@link EnlargedBlock#addProjection} on any site. */
  public static int workspace(List<SiteTensor> bras, List<SiteTensor> kets) {
    int rows = bras.stream().mapToInt(bra -> bra.fusion().space().largestSector()).max().orElse(0);
    return rows * kets.stream().mapToInt(ket -> ket.ahead().largestSector()).max().orElse(0);
  }

  private BlockMatrix[] layOut(int position, Arena arena) {
    Fusion fusion = isometry(position).fusion();
    Bond bond = fusion.bond();
    BlockMatrix[] channels =
        Environment.openChannels(
            mpo.get((position + sites() - 1) % sites()),
            bond,
            fusion.site().group(),
            size -> arena.matrix(1, size));
    channels[MpoSite.HAMILTONIAN] = hamiltonian.value(position);
    double[][] energies = new double[bond.sectors()][];
    Arrays.setAll(energies, sector -> new double[bond.dimension(sector)]);
    environments.add(new Environment(bond, energies, channels));
    return channels;
  }

  /** Terms have a finite reach, so each open channel follows from those of smaller depth. */
  private void plan(List<BlockMatrix[]> channels, Matrix work) {
    for (List<CellChannel> stage : CellChannel.byDepth(mpo)) {
      for (CellChannel open : stage) {
        if (mpo.get(open.position()).stored(open.channel())) {
          BlockMatrix target = channels.get((open.position() + 1) % sites())[open.channel()];
          planChannel(open.position(), open.channel(), target, work);
        }
      }
    }
    for (int position = 0; position < sites(); position++) {
      planChannel(position, MpoSite.HAMILTONIAN, hamiltonian.source(position), work);
    }
  }

  private void planChannel(int position, int channel, BlockMatrix target, Matrix work) {
    localTerms.clear(target.elements());
    block(position)
        .addProjection(channel, isometry(position), isometry(position), target, localTerms, work);
  }

  private void splitDiagonal(int position, double offset) {
    BlockMatrix whole = hamiltonian.value(position);
    for (int sector = 0; sector < whole.rows().sectors(); sector++) {
      Matrix block = Objects.requireNonNull(whole.block(sector));
      double[] diagonal = behind(position).energies(sector);
      for (int i = 0; i < diagonal.length; i++) {
        diagonal[i] = block.get(i, i) - offset;
        block.set(i, i, 0);
      }
    }
  }
}
