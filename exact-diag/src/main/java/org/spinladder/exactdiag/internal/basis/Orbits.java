package org.spinladder.exactdiag.internal.basis;

import java.util.Arrays;
import org.spinladder.exactdiag.internal.symmetry.Group;
import org.spinladder.exactdiag.internal.symmetry.Space;

/** The configurations of the first leg, sorted into the orbits of the group. */
public final class Orbits {
  private final Group group;
  private final Configurations configurations;
  private final int[] orbitOf;
  private final byte[] toRepresentative;
  private final long[] representative;
  private final byte[] size;

  Orbits(Space space) {
    group = space.group();
    configurations = new Configurations(group.sites(), space.legUps());
    int count = 0;
    for (int n : configurations.ups()) {
      count += (int) space.orbits(n);
    }
    orbitOf = new int[configurations.size()];
    toRepresentative = new byte[configurations.size()];
    representative = new long[count];
    size = new byte[count];
    sieve();
  }

  private void sieve() {
    Arrays.fill(orbitOf, -1);
    long[] images = new long[group.order()];
    byte[] inverse = new byte[group.order()];
    for (int g = 0; g < inverse.length; g++) {
      inverse[g] = (byte) group.inverse(g);
    }
    int found = 0;
    for (int n : configurations.ups()) {
      long bits = (1L << n) - 1;
      for (int i = configurations.start(n), end = configurations.end(n); i < end; i++) {
        if (orbitOf[i] < 0) {
          representative[found] = bits;
          group.images(bits, images);
          claim(found++, images, inverse);
        }
        bits = Configurations.next(bits);
      }
    }
  }

  private void claim(int orbit, long[] images, byte[] inverse) {
    for (int g = 0; g < images.length; g++) {
      int image = configurations.index(images[g]);
      if (orbitOf[image] < 0) {
        orbitOf[image] = orbit;
        toRepresentative[image] = inverse[g];
        size[orbit]++;
      }
    }
  }

  /** The numbering that {@link #orbitOf} and {@link #toRepresentative} take. */
  public Configurations configurations() {
    return configurations;
  }

  /** The number of orbits. */
  public int count() {
    return representative.length;
  }

  /** The configuration that stands for an orbit. */
  public long representative(int orbit) {
    return representative[orbit];
  }

  /** The number of configurations in an orbit. */
  public int size(int orbit) {
    return Byte.toUnsignedInt(size[orbit]);
  }

  /** The orbit of a configuration. */
  public int orbitOf(int index) {
    return orbitOf[index];
  }

  /** An element that takes a configuration to its representative. */
  public int toRepresentative(int index) {
    return Byte.toUnsignedInt(toRepresentative[index]);
  }
}
