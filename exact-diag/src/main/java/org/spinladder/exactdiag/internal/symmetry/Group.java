package org.spinladder.exactdiag.internal.symmetry;

/**
 * The symmetries that act on every half alike. Element g is Tᵗ Rʳ Zᶻ, where T moves site j to j +
 * 1, R moves it to N − 1 − j, and Z turns every spin over. Element 0 is the identity.
 *
 * @param sites N, the length of a half
 * @param translates whether T is in the group
 * @param mirrors whether R is
 * @param flips whether Z is
 */
public record Group(int sites, boolean translates, boolean mirrors, boolean flips) {
  /** The longest half: it fits a {@code long}, and an element of its group fits a byte. */
  public static final int MAX_SITES = 62;

  /** The number of distinct powers of T. */
  public int shifts() {
    return translates ? sites : 1;
  }

  /** The number of elements. */
  public int order() {
    return shifts() * (mirrors ? 2 : 1) * (flips ? 2 : 1);
  }

  /** The power t of T in an element. */
  public int shift(int g) {
    return g % shifts();
  }

  /** Whether an element holds R. */
  public boolean hasMirror(int g) {
    return mirrors && g / shifts() % 2 == 1;
  }

  /** Whether an element holds Z. */
  public boolean hasFlip(int g) {
    return flips && 2 * g >= order();
  }

  /** The element Tᵗ Rʳ Zᶻ. */
  public int element(int shift, boolean mirror, boolean flip) {
    return Math.floorMod(shift, shifts()) + (mirror ? shifts() : 0) + (flip ? order() / 2 : 0);
  }

  /** The element that does {@code h} and then {@code g}. */
  public int product(int g, int h) {
    return element(
        shift(g) + (hasMirror(g) ? -shift(h) : shift(h)),
        hasMirror(g) != hasMirror(h),
        hasFlip(g) != hasFlip(h));
  }

  /** The element that undoes {@code g}. */
  public int inverse(int g) {
    return hasMirror(g) ? g : element(-shift(g), false, hasFlip(g));
  }

  /** Where an element takes a set of sites; Z leaves sites where they are. */
  public long move(int g, long mask) {
    return rotate(hasMirror(g) ? reverse(mask) : mask, shift(g));
  }

  /** Writes what every element makes of a configuration, whose set bits are its up spins. */
  public void images(long bits, long[] images) {
    int shifts = shifts();
    for (int first = 0; first < images.length; first += shifts) {
      long start = move(first, hasFlip(first) ? bits ^ allSites() : bits);
      for (int t = 0; t < shifts; t++) {
        images[first + t] = rotate(start, t);
      }
    }
  }

  /** The mask of all sites. */
  private long allSites() {
    return (1L << sites) - 1;
  }

  /** Moves site j to j + {@code shift} modulo N, for a shift from 0 to N. */
  private long rotate(long mask, int shift) {
    return ((mask << shift) | (mask >>> (sites - shift))) & allSites();
  }

  private long reverse(long mask) {
    return Long.reverse(mask) >>> (Long.SIZE - sites);
  }
}
