package org.spinladder.solver.internal.algorithm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.spinladder.model.internal.Interruption;
import org.spinladder.solver.internal.effective.SiteHamiltonian;
import org.spinladder.solver.internal.environment.EnlargedBlock;
import org.spinladder.solver.internal.environment.Environment;
import org.spinladder.solver.internal.environment.Renormalization;
import org.spinladder.solver.internal.krylov.Davidson;
import org.spinladder.solver.internal.linalg.Arena;
import org.spinladder.solver.internal.linalg.Loops;
import org.spinladder.solver.internal.linalg.Matrix;
import org.spinladder.solver.internal.linalg.Team;
import org.spinladder.solver.internal.mpo.Mpo;
import org.spinladder.solver.internal.mpo.MpoSite;
import org.spinladder.solver.internal.state.FiniteMps;
import org.spinladder.solver.internal.tensor.SiteTensor;
import org.spinladder.solver.internal.tensor.StoredTensor;

/**
 * A matrix-product state together with its environments, which sweeps improve. It holds native
 * memory, and serves one thread at a time.
 */
public final class Dmrg implements AutoCloseable {
  private final Mpo mpo;
  private final Team team;
  private final SplittableRandom random;
  private final RandomMatrices sketches;

  /** One for each bond, from the left: of the sites on the side that was swept last. */
  private final Environment[] environments;

  private final Arena[] memory;

  /** One for each site, from the left: the isometry that the last sweep across it left. */
  private final StoredTensor[] tensors;

  private boolean leftward;

  /** Brings a state of any norm and gauge into canonical form, and builds its environments. */
  public Dmrg(Mpo mpo, FiniteMps start, Team team, SplittableRandom random) {
    this.mpo = mpo;
    this.team = team;
    this.random = random;
    sketches = new RandomMatrices(team.blas(), random.split());
    int sites = mpo.sites();
    environments = new Environment[sites + 1];
    environments[0] = Environment.empty(0);
    environments[sites] = Environment.empty(start.charge());
    memory = new Arena[sites + 1];
    Arrays.setAll(memory, bond -> team.blas().newArena());
    tensors = new StoredTensor[sites];
    leftward = start.leftward();
    StoredTensor carried = start.tensors().get(0);
    for (int position = 0; position < sites - 1; position++) {
      SiteTensor centre = begin(carried);
      SiteTensor basis = Gauge.span(centre, team.blas());
      advance(position, behind(position, centre), basis);
      SiteTensor next = start.tensors().get(position + 1).load(team.blas().scratch());
      carried = Gauge.carry(basis, centre, next.mirrored(team.blas()), team).store();
    }
    tensors[site(sites - 1)] = carried;
  }

  /** Sweeps from the end at which the last sweep stopped to the other. */
  public SweepResult sweep(SweepSettings settings) {
    leftward = !leftward;
    team.blas().meter().countSweep();
    team.resetScratch();
    StoredTensor carried =
        tensors[site(0)].load(team.blas().scratch()).mirrored(team.blas()).store();
    SweepResult result = SweepResult.NONE;
    for (int position = 0; ; position++) {
      SiteTensor centre = begin(carried);
      EnlargedBlock behind = behind(position, centre);
      Davidson davidson = optimize(position, behind, centre, settings);
      if (position == mpo.sites() - 1) {
        tensors[site(position)] = centre.store();
        return result.withEnergy(davidson.energy());
      }
      SiteTensor next = tensors[site(position + 1)].load(team.blas().scratch());
      TwoSiteResidual residual =
          new TwoSiteResidual(behind, centre, ahead(position + 1, next), next, davidson.energy());
      List<SiteTensor> softModes =
          davidson.softModes(settings.effort().softGap).stream().map(centre::with).toList();
      BondExpansion.Choice choice =
          new BondExpansion(centre, softModes, settings, team).choose(residual, sketches);
      advance(position, behind, choice.basis());
      carried = Gauge.carry(choice.basis(), centre, next, team).store();
      result = result.then(choice.result());
    }
  }

  /** The state as it stands, which later sweeps do not change. */
  public FiniteMps state() {
    List<StoredTensor> ordered = new ArrayList<>();
    for (int position = 0; position < tensors.length; position++) {
      ordered.add(tensors[site(position)]);
    }
    return new FiniteMps(ordered, leftward);
  }

  @Override
  public void close() {
    sketches.close();
    for (Arena arena : memory) {
      arena.close();
    }
  }

  private SiteTensor begin(StoredTensor centre) {
    Interruption.check();
    team.resetScratch();
    return centre.load(team.blas().scratch());
  }

  private EnlargedBlock behind(int position, SiteTensor centre) {
    return new EnlargedBlock(
        environments[bond(position)], centre.fusion(), mpo.at(position, leftward));
  }

  /** A site and all that lies beyond it, as a sweep in the other direction would meet them. */
  private EnlargedBlock ahead(int position, SiteTensor tensor) {
    MpoSite mirrored = mpo.at(mpo.sites() - 1 - position, !leftward);
    return new EnlargedBlock(environments[bond(position + 1)], tensor.fusion(), mirrored);
  }

  /** Lowers the energy of the centre in place. */
  private Davidson optimize(
      int position, EnlargedBlock behind, SiteTensor centre, SweepSettings settings) {
    Matrix vector = centre.matrix().elements();
    Loops.kick(vector, settings.kick(), random, team.blas());
    SiteHamiltonian hamiltonian =
        new SiteHamiltonian(behind, environments[bond(position + 1)], team);
    Davidson davidson = new Davidson(hamiltonian, settings.effort().products, team.blas());
    davidson.minimize(vector, settings.effort().negligible * settings.cutoff());
    return davidson;
  }

  /** Makes a site part of the environment behind. */
  private void advance(int position, EnlargedBlock behind, SiteTensor basis) {
    int bond = bond(position + 1);
    environments[bond] = Renormalization.of(behind, basis, memory[bond], team);
    tensors[site(position)] = basis.store();
  }

  private int site(int position) {
    return leftward ? mpo.sites() - 1 - position : position;
  }

  /** The bond behind the site at a position. */
  private int bond(int position) {
    return leftward ? mpo.sites() - position : position;
  }
}
