package org.spinladder.perturbation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import org.spinladder.model.OperatorString.Factor;
import org.spinladder.model.RefusedException;
import org.spinladder.model.SpinOperator;

/**
 * A product of quasi-spin operators on different rungs. Tz is +1/2 on t+ and −1/2 on the singlet,
 * and T+ turns the singlet into t+. With no factors it is the identity.
 *
 * @param factors the operators by rising rung, with rungs counted from zero
 */
public record OperatorProduct(List<Factor> factors) implements Comparable<OperatorProduct> {
  /** The identity. */
  public static final OperatorProduct ONE = new OperatorProduct(List.of());

  /** Sorts the factors, and refuses two on one rung. */
  public OperatorProduct {
    List<Factor> sorted = new ArrayList<>(factors);
    sorted.sort(Comparator.comparingInt(Factor::spin));
    for (int i = 1; i < sorted.size(); i++) {
      if (sorted.get(i).spin() == sorted.get(i - 1).spin()) {
        throw new RefusedException("An operator product has at most one factor on each rung.");
      }
    }
    factors = List.copyOf(sorted);
  }

  /** For example {@code OperatorProduct.of(PLUS.on(0), MINUS.on(2))}. */
  public static OperatorProduct of(Factor... factors) {
    return new OperatorProduct(List.of(factors));
  }

  /** The Hermitian conjugate. */
  public OperatorProduct adjoint() {
    return map(factor -> adjoint(factor.operator()).on(factor.spin()));
  }

  /** The same product moved along the ladder so that it starts on rung zero. */
  public OperatorProduct atOrigin() {
    return factors.isEmpty() ? this : moved(rung -> rung - factors.get(0).spin());
  }

  /** The same operators on other rungs. */
  public OperatorProduct moved(IntUnaryOperator newRung) {
    return map(factor -> factor.operator().on(newRung.applyAsInt(factor.spin())));
  }

  /** The highest rung acted on, or zero for the identity. */
  public int lastRung() {
    return factors.isEmpty() ? 0 : factors.get(factors.size() - 1).spin();
  }

  /** As an edge term, with rungs counted from one: {@code T+(1) T-(3)}, or {@code edge}. */
  public String toEdgeString() {
    return text("edge", rung -> Integer.toString(rung + 1));
  }

  /** As a bulk term: {@code T+(j) Tz(j+1) T-(j+2)}, or {@code 1}. */
  @Override
  public String toString() {
    return text("1", rung -> rung == 0 ? "j" : (rung > 0 ? "j+" : "j") + rung);
  }

  /** Factor by factor: T+ before T− before Tz, then by rung. */
  @Override
  public int compareTo(OperatorProduct other) {
    for (int i = 0; i < Math.min(factors.size(), other.factors.size()); i++) {
      Factor mine = factors.get(i);
      Factor theirs = other.factors.get(i);
      int byOperator = mine.operator().compareTo(theirs.operator());
      if (byOperator != 0 || mine.spin() != theirs.spin()) {
        return byOperator != 0 ? byOperator : Integer.compare(mine.spin(), theirs.spin());
      }
    }
    return Integer.compare(factors.size(), other.factors.size());
  }

  private OperatorProduct map(UnaryOperator<Factor> change) {
    List<Factor> changed = new ArrayList<>(factors);
    changed.replaceAll(change);
    return new OperatorProduct(changed);
  }

  private String text(String identity, IntFunction<String> rung) {
    StringJoiner text = new StringJoiner(" ").setEmptyValue(identity);
    for (Factor factor : factors) {
      text.add(symbol(factor.operator()) + "(" + rung.apply(factor.spin()) + ")");
    }
    return text.toString();
  }

  private static String symbol(SpinOperator operator) {
    return switch (operator) {
      case PLUS -> "T+";
      case MINUS -> "T-";
      case Z -> "Tz";
    };
  }

  private static SpinOperator adjoint(SpinOperator operator) {
    return switch (operator) {
      case PLUS -> SpinOperator.MINUS;
      case MINUS -> SpinOperator.PLUS;
      case Z -> SpinOperator.Z;
    };
  }
}
