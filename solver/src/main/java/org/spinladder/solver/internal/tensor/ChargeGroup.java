package org.spinladder.solver.internal.tensor;

/** A product of up to three abelian groups, U(1) or Z_n, whose elements are packed into a long. */
public final class ChargeGroup {
  /** The order that stands for U(1): larger than any range of charges in a chain. */
  public static final int U1 = 1 << 20;

  private static final int BITS = 21;
  private static final long MASK = (1L << BITS) - 1;

  private final int[] orders;

  /** The product of cyclic groups of these orders. */
  public ChargeGroup(int... orders) {
    if (orders.length > Long.SIZE / BITS) {
      throw new IllegalArgumentException("At most three charges fit");
    }
    this.orders = orders.clone();
  }

  /** The element with these components. The neutral one is zero. */
  public long of(int... components) {
    long charge = 0;
    for (int i = 0; i < orders.length; i++) {
      charge |= (long) Math.floorMod(components[i], orders[i]) << (BITS * i);
    }
    return charge;
  }

  /** The number of components. */
  public int size() {
    return orders.length;
  }

  /** One component of an element, as the whole number that is nearest to zero. */
  public int component(long charge, int index) {
    int value = (int) (charge >>> (BITS * index) & MASK);
    return 2 * value > orders[index] ? value - orders[index] : value;
  }

  public long add(long a, long b) {
    long sum = a + b;
    for (int i = 0; i < orders.length; i++) {
      if ((sum >>> (BITS * i) & MASK) >= orders[i]) {
        sum -= (long) orders[i] << (BITS * i);
      }
    }
    return sum;
  }

  public long negate(long a) {
    long negative = 0;
    for (int i = 0; i < orders.length; i++) {
      long component = a >>> (BITS * i) & MASK;
      negative |= (component == 0 ? 0 : orders[i] - component) << (BITS * i);
    }
    return negative;
  }

  public long subtract(long a, long b) {
    return add(a, negate(b));
  }
}
