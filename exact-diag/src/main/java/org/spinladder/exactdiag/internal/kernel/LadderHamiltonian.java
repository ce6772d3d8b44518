package org.spinladder.exactdiag.internal.kernel;

import org.spinladder.exactdiag.internal.basis.Band;
import org.spinladder.exactdiag.internal.basis.Basis;
import org.spinladder.exactdiag.internal.symmetry.Space;
import org.spinladder.model.Couplings;
import org.spinladder.model.Ladder;

/**
 * A ladder at total Sz = {@code sz}. The leg swap maps one half of H to the other, and the
 * projection on a parity averages the two. So the kernel applies only one half, doubled: the bonds
 * of the lower leg, and the bonds between the legs for the entries on one side of the diagonal.
 *
 * @param ladder the ladder
 * @param sz M
 */
public record LadderHamiltonian(Ladder ladder, int sz) implements Hamiltonian {
  @Override
  public Space space() {
    return Space.ofLadder(ladder.rungs(), ladder.periodic(), sz);
  }

  @Override
  public double unit() {
    Couplings j = ladder.couplings();
    double exchange =
        Math.max(
            Math.max(Math.abs(j.jperp()), Math.abs(j.jcross())),
            Math.max(Math.abs(j.j1()), Math.abs(j.j2())));
    return Hamiltonian.unitFor(exchange * Math.max(1, Math.abs(j.delta())));
  }

  @Override
  public double shift() {
    return 0;
  }

  @Override
  public double kernelBytes(int threads) {
    Space space = space();
    return LegBonds.bytes(space, threads) + RungBonds.bytes(space);
  }

  @Override
  public double longestTable() {
    Space space = space();
    return Math.max(LegBonds.elements(space), LegBonds.LANES * space.legConfigurations());
  }

  @Override
  public Kernel kernel(Basis basis) {
    Couplings j = ladder.couplings();
    double unit = unit();
    Couplings scaled =
        new Couplings(j.jperp() / unit, j.j1() / unit, j.j2() / unit, j.jcross() / unit, j.delta());
    LegBonds legs = new LegBonds(basis, scaled);
    RungBonds rungs = new RungBonds(basis, scaled);
    return new Kernel() {
      @Override
      public void apply(Band band, Components parts, double[] x, double[] image, double[] scratch) {
        for (int row = band.firstRow(); row < band.endRow(); ) {
          int end = Math.min(band.endRow(), row + LegBonds.LANES / parts.width);
          legs.set(
              new Band(row, end, band.firstColumn(), band.endColumn()),
              parts.width,
              x,
              image,
              scratch);
          for (; row < end; row++) {
            rungs.add(row, band, parts, x, image);
          }
        }
      }

      @Override
      public int scratchLength() {
        return legs.scratchLength();
      }
    };
  }
}
