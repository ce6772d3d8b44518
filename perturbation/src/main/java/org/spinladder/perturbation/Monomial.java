package org.spinladder.perturbation;

import java.util.Comparator;
import java.util.StringJoiner;
import org.spinladder.model.Couplings;
import org.spinladder.model.RefusedException;

/**
 * A product of powers of the small couplings.
 *
 * @param j1 the power of J1
 * @param j2 the power of J2
 * @param jcross the power of the diagonal exchange
 */
public record Monomial(int j1, int j2, int jcross) implements Comparable<Monomial> {
  /** No coupling at all. */
  public static final Monomial ONE = new Monomial(0, 0, 0);

  private static final Comparator<Monomial> AS_IN_A_POLYNOMIAL =
      Comparator.comparingInt(Monomial::order)
          .thenComparingInt(Monomial::jcross)
          .thenComparingInt(Monomial::j2);

  /** Refuses a negative power. */
  public Monomial {
    if (j1 < 0 || j2 < 0 || jcross < 0) {
      throw new RefusedException("A monomial has no negative powers.");
    }
  }

  /** The sum of the powers, which is the order of perturbation theory. */
  public int order() {
    return j1 + j2 + jcross;
  }

  /** The product of two monomials. */
  public Monomial times(Monomial other) {
    return new Monomial(j1 + other.j1, j2 + other.j2, jcross + other.jcross);
  }

  /** The energy that this monomial stands for: its value divided by J⊥^(order − 1). */
  public double energy(Couplings couplings) {
    double jperp = couplings.jperp();
    return jperp
        * Math.pow(couplings.j1() / jperp, j1)
        * Math.pow(couplings.j2() / jperp, j2)
        * Math.pow(couplings.jcross() / jperp, jcross);
  }

  @Override
  public int compareTo(Monomial other) {
    return AS_IN_A_POLYNOMIAL.compare(this, other);
  }

  /** As in the table: {@code J1}, {@code J1^2*J2}, {@code J2*Jcross}, or {@code 1}. */
  @Override
  public String toString() {
    StringJoiner text = new StringJoiner("*").setEmptyValue("1");
    append(text, "J1", j1);
    append(text, "J2", j2);
    append(text, "Jcross", jcross);
    return text.toString();
  }

  private static void append(StringJoiner text, String symbol, int power) {
    if (power > 0) {
      text.add(power == 1 ? symbol : symbol + "^" + power);
    }
  }
}
