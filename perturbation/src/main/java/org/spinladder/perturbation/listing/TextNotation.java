package org.spinladder.perturbation.listing;

import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import org.spinladder.perturbation.Monomial;
import org.spinladder.perturbation.OperatorProduct;

/** ASCII in two columns: the operator, and the polynomial that multiplies it. */
final class TextNotation implements Notation {
  private static final String PREAMBLE =
      """

        H = sum_j Jperp (Tz(j) - 1/4) + the terms below

      Tz is +1/2 on the rung triplet t+ and -1/2 on the singlet; T+ turns the singlet into t+.
      Each line is a factor and the polynomial that multiplies it. A field h adds -h (Tz + 1/2).
      """;

  static String fraction(BigFraction value) {
    return value.toString().replace(" ", "");
  }

  @Override
  public String bulk(OperatorProduct operator) {
    return operator.factors().isEmpty() ? "" : operator.toString();
  }

  @Override
  public String edge(OperatorProduct operator) {
    return operator.factors().isEmpty() ? "" : operator.toEdgeString();
  }

  @Override
  public String cosine(int harmonic) {
    return harmonic == 0 ? "" : "cos " + (harmonic == 1 ? "k" : harmonic + "k");
  }

  @Override
  public String number(BigFraction value) {
    return fraction(value);
  }

  @Override
  public String monomial(Monomial monomial) {
    return monomial.toString().replace('*', ' ');
  }

  @Override
  public String document(int order, List<Section> sections) {
    StringBuilder text = new StringBuilder();
    text.append("Effective Hamiltonian of the spin ladder to order " + order + "\n" + PREAMBLE);
    for (Section section : sections) {
      text.append("\n" + section.title() + "\n" + "-".repeat(section.title().length()) + "\n");
      text.append(section.note().replace(". ", ".\n")).append('\n');
      section.orders().forEach((n, lines) -> append(text, n, lines));
    }
    return text.toString();
  }

  private void append(StringBuilder text, int order, List<Section.Line> lines) {
    text.append("\nOrder " + order + unit(order) + "\n");
    int width = lines.stream().mapToInt(line -> factor(line).length()).max().orElse(0);
    for (Section.Line line : lines) {
      String polynomial = polynomial(line.polynomial());
      int gap = width - factor(line).length() + (polynomial.startsWith("-") ? 3 : 4);
      text.append("  " + factor(line) + " ".repeat(gap) + polynomial + "\n");
    }
  }

  private static String factor(Section.Line line) {
    return line.factor().isEmpty()
        ? "constant"
        : line.factor() + (line.conjugate() ? " + h.c." : "");
  }

  private static String unit(int order) {
    return switch (order) {
      case 0 -> ", times Jperp";
      case 1 -> "";
      case 2 -> ", over Jperp";
      default -> ", over Jperp^" + (order - 1);
    };
  }
}
