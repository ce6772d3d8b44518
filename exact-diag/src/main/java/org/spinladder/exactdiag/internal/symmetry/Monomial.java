package org.spinladder.exactdiag.internal.symmetry;

/**
 * A product of S⁺, S⁻ and σᶻ = 2Sᶻ on distinct sites of one half, each given as a mask.
 *
 * @param raise the sites of S⁺
 * @param lower the sites of S⁻
 * @param z the sites of σᶻ
 */
public record Monomial(long raise, long lower, long z) {
  /** The identity. */
  public static final Monomial ONE = new Monomial(0, 0, 0);

  /** The sites that it turns over. */
  public long flipped() {
    return raise | lower;
  }

  /** Whether it makes anything but zero of a configuration. */
  public boolean actsOn(long bits) {
    return (bits & flipped()) == lower;
  }

  /** The product of its σᶻ in a configuration. */
  public int sign(long bits) {
    return 1 - 2 * (Long.bitCount(z & ~bits) & 1);
  }

  /** The Hermitian conjugate. */
  public Monomial adjoint() {
    return new Monomial(/* raise= */ lower, /* lower= */ raise, z);
  }

  /** g O g⁻¹, up to {@link #signUnder}. */
  public Monomial under(Group group, int g) {
    Monomial moved = new Monomial(group.move(g, raise), group.move(g, lower), group.move(g, z));
    return group.hasFlip(g) ? moved.adjoint() : moved;
  }

  /** The sign that g O g⁻¹ has, from the σᶻ that a spin flip reverses. */
  public int signUnder(Group group, int g) {
    return group.hasFlip(g) ? sign(0) : 1;
  }
}
