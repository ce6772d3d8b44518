package org.spinladder.model.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.spinladder.model.OperatorString;

/** Operators that are sums of strings. */
public final class OperatorSums {
  private OperatorSums() {}

  /** The product of two sums, multiplied out. */
  public static List<OperatorString> product(
      List<OperatorString> left, List<OperatorString> right) {
    List<OperatorString> product = new ArrayList<>();
    for (OperatorString first : left) {
      for (OperatorString second : right) {
        List<OperatorString.Factor> factors = new ArrayList<>(first.factors());
        factors.addAll(second.factors());
        product.add(new OperatorString(first.coefficient() * second.coefficient(), factors));
      }
    }
    return product;
  }

  /** Measures {@code count} sums in one request for the expectation values of strings. */
  public static double[] measure(
      Function<List<OperatorString>, double[]> expectations,
      int count,
      IntFunction<List<OperatorString>> sum) {
    List<OperatorString> strings = new ArrayList<>();
    int[] ends = new int[count];
    for (int i = 0; i < count; i++) {
      strings.addAll(sum.apply(i));
      ends[i] = strings.size();
    }
    double[] values = expectations.apply(strings);
    double[] sums = new double[count];
    for (int i = 0, at = 0; i < count; i++) {
      for (; at < ends[i]; at++) {
        sums[i] += values[at];
      }
    }
    return sums;
  }
}
