package org.spinladder.exactdiag.internal.kernel;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.spinladder.exactdiag.internal.basis.Band;
import org.spinladder.exactdiag.internal.basis.Basis;
import org.spinladder.exactdiag.internal.basis.Orbits;

/**
 * A chain's Hamiltonian as a stored sparse matrix between orbits. Each element keeps its group
 * element in place of a phase, so one matrix serves every momentum.
 */
final class ChainMatrix implements Kernel {
  static final int ELEMENT_BYTES = Integer.BYTES + Byte.BYTES + Double.BYTES;

  private final Map<Integer, Slice> byFirstRow = new HashMap<>();

  ChainMatrix(Basis basis, List<Transition> transitions) {
    for (Band band : basis.bands()) {
      byFirstRow.put(band.firstRow(), new Slice(band, basis.rows(), transitions));
    }
  }

  @Override
  public void apply(Band band, Components parts, double[] x, double[] image, double[] scratch) {
    Slice slice = Objects.requireNonNull(byFirstRow.get(band.firstRow()));
    for (int row = band.firstRow(); row < band.endRow(); row++) {
      slice.setRow(row - band.firstRow(), row, parts, x, image);
    }
  }

  @Override
  public int scratchLength() {
    return 0;
  }

  /** The rows of one band. */
  private static final class Slice {
    private final int[] first;
    private int[] source = new int[64];
    private byte[] element = new byte[64];
    private double[] weight = new double[64];
    private int size;

    Slice(Band band, Orbits orbits, List<Transition> transitions) {
      first = new int[band.endRow() - band.firstRow() + 1];
      for (int row = band.firstRow(); row < band.endRow(); row++) {
        appendRow(row, orbits, transitions);
        first[row - band.firstRow() + 1] = size;
      }
      resize(size);
    }

    private void appendRow(int row, Orbits orbits, List<Transition> transitions) {
      long bits = orbits.representative(row);
      for (Transition transition : transitions) {
        double amplitude = transition.amplitude(bits);
        if (amplitude != 0) {
          if (size == source.length) {
            resize(2 * size);
          }
          int index = orbits.configurations().index(transition.target(bits));
          source[size] = orbits.orbitOf(index);
          element[size] = (byte) orbits.toRepresentative(index);
          weight[size] =
              amplitude * Math.sqrt((double) orbits.size(row) / orbits.size(source[size]));
          size++;
        }
      }
    }

    private void resize(int capacity) {
      source = Arrays.copyOf(source, capacity);
      element = Arrays.copyOf(element, capacity);
      weight = Arrays.copyOf(weight, capacity);
    }

    void setRow(int local, int row, Components parts, double[] x, double[] y) {
      double[] d = parts.matrices;
      double re = 0;
      if (parts.width == 1) {
        for (int e = first[local]; e < first[local + 1]; e++) {
          re += weight[e] * d[4 * Byte.toUnsignedInt(element[e])] * x[source[e]];
        }
        y[row] = re;
        return;
      }
      double im = 0;
      for (int e = first[local]; e < first[local + 1]; e++) {
        int at = 4 * Byte.toUnsignedInt(element[e]);
        re += weight[e] * (d[at] * x[2 * source[e]] + d[at + 2] * x[2 * source[e] + 1]);
        im += weight[e] * (d[at + 1] * x[2 * source[e]] + d[at + 3] * x[2 * source[e] + 1]);
      }
      y[2 * row] = re;
      y[2 * row + 1] = im;
    }
  }
}
