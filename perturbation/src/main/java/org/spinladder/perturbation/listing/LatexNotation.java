package org.spinladder.perturbation.listing;

import java.math.BigInteger;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import org.apache.commons.math3.fraction.BigFraction;
import org.spinladder.model.OperatorString.Factor;
import org.spinladder.perturbation.Monomial;
import org.spinladder.perturbation.OperatorProduct;

/**
 * A LaTeX article. Each line is a paragraph of inline mathematics, so that TeX breaks long
 * polynomials and pages by itself, and never holds a whole order in memory.
 */
final class LatexNotation implements Notation {
  private static final String PREAMBLE =
      """
      \\documentclass{article}
      \\usepackage{amsmath}
      \\usepackage[margin=25mm]{geometry}
      \\setlength{\\parindent}{0pt}
      \\newcommand{\\term}[1]{{\\raggedright\\leftskip=2em\\hangindent=3em$#1$\\par}\\smallskip}
      \\begin{document}
      \\section*{Effective Hamiltonian of the spin ladder to order %s}
      \\[ H = \\sum_j J_\\perp \\bigl(T^z_j - \\tfrac{1}{4}\\bigr) + \\text{the terms below} \\]
      $T^z$ is $+\\frac{1}{2}$ on the rung triplet $t_+$ and $-\\frac{1}{2}$ on the singlet, and
      $T^+$ turns the singlet into $t_+$. A field $h$ adds $-h \\sum_j (T^z_j + \\frac{1}{2})$.
      """;

  @Override
  public String bulk(OperatorProduct operator) {
    return product(operator, rung -> rung == 0 ? "j" : "j+" + rung);
  }

  @Override
  public String edge(OperatorProduct operator) {
    return product(operator, rung -> Integer.toString(rung + 1));
  }

  @Override
  public String cosine(int harmonic) {
    return harmonic == 0 ? "" : "\\cos " + (harmonic == 1 ? "k" : harmonic + "k");
  }

  @Override
  public String number(BigFraction value) {
    return value.getDenominator().equals(BigInteger.ONE)
        ? value.getNumerator().toString()
        : "\\frac{" + value.getNumerator() + "}{" + value.getDenominator() + "}";
  }

  @Override
  public String monomial(Monomial monomial) {
    return power("J_1", monomial.j1())
        + power("J_2", monomial.j2())
        + power("J_{\\times}", monomial.jcross());
  }

  @Override
  public String document(int order, List<Section> sections) {
    StringBuilder text = new StringBuilder(PREAMBLE.replace("%s", Integer.toString(order)));
    for (Section section : sections) {
      text.append("\n\\subsection*{" + section.title() + "}\n");
      text.append(section.note().replaceAll("\\b([jN])\\b", "\\$$1\\$")).append('\n');
      section
          .orders()
          .forEach(
              (n, lines) -> {
                text.append("\n\\subsubsection*{Order " + n + unit(n) + "}\n");
                lines.forEach(line -> text.append("\\term{" + term(line) + "}\n"));
              });
    }
    return text.append("\\end{document}\n").toString();
  }

  private String term(Section.Line line) {
    String polynomial = polynomial(line.polynomial());
    if (line.polynomial().size() > 1 && !line.factor().isEmpty()) {
      polynomial = "\\bigl(" + polynomial + "\\bigr)";
    }
    String factor =
        line.conjugate() ? "\\bigl(" + line.factor() + " + \\text{h.c.}\\bigr)" : line.factor();
    return (polynomial.startsWith("-") ? "{}" : "{}+")
        + polynomial
        + (factor.isEmpty() ? "" : "\\,\\allowbreak " + factor);
  }

  private static String product(OperatorProduct operator, IntFunction<String> rung) {
    StringJoiner text = new StringJoiner(" ");
    for (Factor factor : operator.factors()) {
      String symbol =
          switch (factor.operator()) {
            case PLUS -> "T^+";
            case MINUS -> "T^-";
            case Z -> "T^z";
          };
      text.add(symbol + "_{" + rung.apply(factor.spin()) + "}");
    }
    return text.toString();
  }

  private static String power(String symbol, int power) {
    return power == 0 ? "" : symbol + (power == 1 ? "" : "^{" + power + "}");
  }

  private static String unit(int order) {
    return switch (order) {
      case 0 -> ", times $J_\\perp$";
      case 1 -> "";
      default -> ", over $" + power("J_\\perp", order - 1) + "$";
    };
  }
}
