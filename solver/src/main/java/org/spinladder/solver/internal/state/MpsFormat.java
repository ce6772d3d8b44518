package org.spinladder.solver.internal.state;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.spinladder.solver.internal.tensor.Bond;
import org.spinladder.solver.internal.tensor.Fusion;
import org.spinladder.solver.internal.tensor.LocalBasis;
import org.spinladder.solver.internal.tensor.SiteTensor;
import org.spinladder.solver.internal.tensor.StoredTensor;

/** A matrix-product state as bytes. Stored files depend on this layout, and on how charges pack. */
public final class MpsFormat {
  private MpsFormat() {}

  /** Writes the direction, the length, the first bond, and each tensor's bond ahead and numbers. */
  public static void write(FiniteMps state, DataOutput out) throws IOException {
    out.writeBoolean(state.leftward());
    out.writeInt(state.sites());
    write(state.tensors().get(0).behind(), out);
    for (StoredTensor tensor : state.tensors()) {
      write(tensor.ahead(), out);
      ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * tensor.elements().length);
      bytes.asDoubleBuffer().put(tensor.elements());
      out.write(bytes.array());
    }
  }

  /** Reads what {@link #write} wrote, which must be whole. */
  public static FiniteMps read(DataInput in, LocalBasis basis) throws IOException {
    boolean leftward = in.readBoolean();
    int sites = in.readInt();
    Bond behind = readBond(in);
    List<StoredTensor> tensors = new ArrayList<>();
    while (tensors.size() < sites) {
      Fusion fusion = new Fusion(behind, leftward ? basis.mirrored() : basis);
      behind = readBond(in);
      double[] elements = new double[SiteTensor.shape(fusion, behind).size()];
      byte[] bytes = new byte[Double.BYTES * elements.length];
      in.readFully(bytes);
      ByteBuffer.wrap(bytes).asDoubleBuffer().get(elements);
      tensors.add(new StoredTensor(fusion, behind, elements));
    }
    return new FiniteMps(tensors, leftward);
  }

  private static void write(Bond bond, DataOutput out) throws IOException {
    out.writeInt(bond.sectors());
    for (int sector = 0; sector < bond.sectors(); sector++) {
      out.writeLong(bond.charge(sector));
      out.writeInt(bond.dimension(sector));
    }
  }

  private static Bond readBond(DataInput in) throws IOException {
    SortedMap<Long, Integer> dimensions = new TreeMap<>();
    for (int left = in.readInt(); left > 0; left--) {
      dimensions.put(in.readLong(), in.readInt());
    }
    return Bond.of(dimensions);
  }
}
