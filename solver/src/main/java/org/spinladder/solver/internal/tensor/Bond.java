package org.spinladder.solver.internal.tensor;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.LongUnaryOperator;

/** A vector space split into sectors of definite charge, none of them empty. Immutable. */
public final class Bond {
  /** 2⁶⁴ over the golden ratio, which spreads consecutive charges evenly. */
  private static final long SCATTER = 0x9E3779B97F4A7C15L;

  private final long[] charges;
  private final int[] dimensions;

  /** A hash table of the sectors by their charge, each plus one. A free slot holds zero. */
  private final int[] slots;

  /** Takes over ascending charges and their dimensions. */
  Bond(long[] charges, int[] dimensions) {
    this.charges = charges;
    this.dimensions = dimensions;
    slots = new int[4 * Integer.highestOneBit(charges.length + 1)];
    for (int sector = 0; sector < charges.length; sector++) {
      slots[slot(charges[sector])] = sector + 1;
    }
  }

  /** The space with the given dimension for each charge. */
  public static Bond of(SortedMap<Long, Integer> dimensions) {
    long[] charges = new long[dimensions.size()];
    int[] sizes = new int[charges.length];
    int sector = 0;
    for (Map.Entry<Long, Integer> entry : dimensions.entrySet()) {
      charges[sector] = entry.getKey();
      sizes[sector++] = entry.getValue();
    }
    return new Bond(charges, sizes);
  }

  /** The space of one state. */
  public static Bond single(long charge) {
    return new Bond(new long[] {charge}, new int[] {1});
  }

  /** The subspace with {@code kept[s]} states of each sector s. */
  public Bond subspace(int[] kept) {
    long[] keptCharges = new long[kept.length];
    int[] sizes = new int[kept.length];
    int count = 0;
    for (int sector = 0; sector < kept.length; sector++) {
      if (kept[sector] > 0) {
        keptCharges[count] = charges[sector];
        sizes[count++] = kept[sector];
      }
    }
    return new Bond(Arrays.copyOf(keptCharges, count), Arrays.copyOf(sizes, count));
  }

  /** The direct sum with another space. */
  public Bond plus(Bond other) {
    SortedMap<Long, Integer> sum = new TreeMap<>();
    for (Bond part : List.of(this, other)) {
      for (int sector = 0; sector < part.sectors(); sector++) {
        sum.merge(part.charge(sector), part.dimension(sector), Integer::sum);
      }
    }
    return of(sum);
  }

  /** The same sectors under other charges. */
  public Bond relabelled(LongUnaryOperator label) {
    SortedMap<Long, Integer> image = new TreeMap<>();
    for (int sector = 0; sector < sectors(); sector++) {
      image.put(label.applyAsLong(charges[sector]), dimensions[sector]);
    }
    return of(image);
  }

  public int sectors() {
    return charges.length;
  }

  public long charge(int sector) {
    return charges[sector];
  }

  public int dimension(int sector) {
    return dimensions[sector];
  }

  /** The dimension of the sector with a charge; zero if there is none. */
  public int dimensionAt(long charge) {
    int sector = sector(charge);
    return sector < 0 ? 0 : dimensions[sector];
  }

  /** The dimension of the whole space. */
  public int dimension() {
    int sum = 0;
    for (int dimension : dimensions) {
      sum += dimension;
    }
    return sum;
  }

  /** The dimension of the largest sector. */
  public int largestSector() {
    int largest = 0;
    for (int dimension : dimensions) {
      largest = Math.max(largest, dimension);
    }
    return largest;
  }

  /** The sector of a charge, or a negative number if there is none. */
  public int sector(long charge) {
    return slots[slot(charge)] - 1;
  }

  /** The sectors by falling dimension: the order in which threads share them most evenly. */
  public int[] largestFirst() {
    long[] keys = new long[dimensions.length];
    for (int sector = 0; sector < keys.length; sector++) {
      keys[sector] = (long) -dimensions[sector] << Integer.SIZE | sector;
    }
    Arrays.sort(keys);
    int[] order = new int[keys.length];
    for (int i = 0; i < keys.length; i++) {
      order[i] = (int) keys[i];
    }
    return order;
  }

  /** Where a charge is, or would be put. */
  private int slot(long charge) {
    int mask = slots.length - 1;
    int slot = (int) ((charge * SCATTER) >>> Long.numberOfLeadingZeros(mask));
    while (slots[slot] != 0 && charges[slots[slot] - 1] != charge) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }
}
