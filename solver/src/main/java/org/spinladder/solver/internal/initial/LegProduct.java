package org.spinladder.solver.internal.initial;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.spinladder.model.Parity;
import org.spinladder.solver.internal.lattice.Rungs;
import org.spinladder.solver.internal.lattice.Spins;
import org.spinladder.solver.internal.linalg.Blas;
import org.spinladder.solver.internal.linalg.Loops;
import org.spinladder.solver.internal.linalg.Matrix;
import org.spinladder.solver.internal.state.FiniteMps;
import org.spinladder.solver.internal.tensor.Bond;
import org.spinladder.solver.internal.tensor.Fusion;
import org.spinladder.solver.internal.tensor.SiteTensor;
import org.spinladder.solver.internal.tensor.StoredTensor;

/** The state of a ladder whose legs are in given states, projected on one parity. */
public final class LegProduct {
  private final SiteTensor upper;
  private final SiteTensor lower;
  private final int site;
  private final SiteTensor rung;

  private LegProduct(SiteTensor upper, SiteTensor lower, int site, SiteTensor rung) {
    this.upper = upper;
    this.lower = lower;
    this.site = site;
    this.rung = rung;
  }

  /**
   * Takes two states of {@link Spins} whose product has a part of the given charge. A bond of the
   * result holds every pair of their states, once for each parity. It is not normalized.
   */
  public static FiniteMps of(FiniteMps upper, FiniteMps lower, long charge, Blas blas) {
    List<StoredTensor> tensors = new ArrayList<>();
    Bond behind = Bond.single(0);
    for (int site = 0; site < upper.sites(); site++) {
      blas.scratch().reset();
      SiteTensor above = upper.load(site, false, blas);
      SiteTensor below = lower.load(site, false, blas);
      Bond ahead =
          site == upper.sites() - 1
              ? Bond.single(charge)
              : pairs(above.ahead(), below.ahead(), site + 1);
      SiteTensor rung =
          SiteTensor.in(blas.scratch(), new Fusion(behind, new Rungs().basis()), ahead);
      new LegProduct(above, below, site, rung).fill(blas);
      tensors.add(rung.store());
      behind = ahead;
    }
    return new FiniteMps(tensors, false);
  }

  private void fill(Blas blas) {
    Loops.clear(rung.matrix().elements());
    upper.forEachSlice(
        (a, upsAbove, above) ->
            lower.forEachSlice(
                (b, upsBelow, below) -> {
                  int row =
                      offset(
                          upper.fusion().bond(), lower.fusion().bond(), upsAbove - a, upsBelow - b);
                  int column = offset(upper.ahead(), lower.ahead(), upsAbove, upsBelow);
                  for (Parity parity : Parity.values()) {
                    long charge = Rungs.charge((int) (upsAbove + upsBelow) - site - 1, parity);
                    for (int state = 0; state < rung.fusion().site().size(); state++) {
                      Matrix whole = rung.slice(state, charge);
                      if (whole != null && amplitude(state, a, b) != 0) {
                        addKronecker(
                            amplitude(state, a, b), above, below, whole, row, column, blas);
                      }
                    }
                  }
                }));
  }

  /** ⟨state|a b⟩ for the upper spin a and the lower spin b. */
  private static double amplitude(int state, int a, int b) {
    return switch (state) {
      case Rungs.SINGLET -> (a - b) / Math.sqrt(2);
      case Rungs.ZERO -> Math.abs(a - b) / Math.sqrt(2);
      case Rungs.UP -> a * b;
      default -> (1 - a) * (1 - b);
    };
  }

  private static void addKronecker(
      double factor, Matrix a, Matrix b, Matrix whole, int row, int column, Blas blas) {
    for (int i = 0; i < a.rows(); i++) {
      for (int j = 0; j < a.columns(); j++) {
        Matrix part =
            whole.rows(row + i * b.rows(), b.rows()).columns(column + j * b.columns(), b.columns());
        blas.add(factor * a.get(i, j), b, part, true);
      }
    }
  }

  private static Bond pairs(Bond above, Bond below, int rungs) {
    SortedMap<Long, Integer> dimensions = new TreeMap<>();
    for (int a = 0; a < above.sectors(); a++) {
      for (int b = 0; b < below.sectors(); b++) {
        for (Parity parity : Parity.values()) {
          long charge = Rungs.charge((int) (above.charge(a) + below.charge(b)) - rungs, parity);
          dimensions.merge(charge, above.dimension(a) * below.dimension(b), Integer::sum);
        }
      }
    }
    return Bond.of(dimensions);
  }

  /** Where the pairs of two sectors start among all pairs of their total Sz. */
  private static int offset(Bond above, Bond below, long upsAbove, long upsBelow) {
    int offset = 0;
    for (int a = 0; above.charge(a) < upsAbove; a++) {
      int b = below.sector(upsAbove + upsBelow - above.charge(a));
      offset += b < 0 ? 0 : above.dimension(a) * below.dimension(b);
    }
    return offset;
  }
}
