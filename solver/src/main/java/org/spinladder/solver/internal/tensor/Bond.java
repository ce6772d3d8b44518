package org.spinladder.solver.internal.tensor;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.LongUnaryOperator;

/** A vector space split into sectors of definite charge, none of them empty. Immutable. */
public final class Bond {
  private final long[] charges;
  private final int[] dimensions;

  /** Takes over ascending charges and their dimensions. */
  Bond(long[] charges, int[] dimensions) {
    this.charges = charges;
    this.dimensions = dimensions;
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
  Bond plus(Bond other) {
    SortedMap<Long, Integer> sum = new TreeMap<>();
    for (Bond part : List.of(this, other)) {
      for (int sector = 0; sector < part.sectors(); sector++) {
        sum.merge(part.charge(sector), part.dimension(sector), Integer::sum);
      }
    }
    return of(sum);
  }

  /** The same sectors under other charges. */
  Bond relabelled(LongUnaryOperator label) {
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
    return Arrays.binarySearch(charges, charge);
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
}
