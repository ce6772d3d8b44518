package org.spinladder.reports.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The MathML of the names in a formula: {@code J1}, {@code H2_K}, {@code S+(j,u)}, {@code pi}. */
final class MathSymbols {
  /** An operator of a rung or a spin: its letter, a species p or m, and a superscript. */
  private static final Pattern INDEXED = Pattern.compile("([STmhstJ]|delta)([pm])?([-+†z0])?");

  /** A word or a letter, digits, a suffix after an underscore, and primes or a dagger. */
  private static final Pattern NAME = Pattern.compile("([A-Za-z]+)(\\d*)(?:_(\\w+))?('*|†)");

  private static final Map<String, String> LETTERS =
      Map.of(
          "pi", "π", "alpha", "α", "beta", "β", "delta", "δ", "eps", "ε", "sigma", "σ", "perp", "⊥",
          "par", "∥", "up", "↑", "down", "↓");

  private static final String THIN_SPACE = "<mspace width=\"0.17em\"></mspace>";

  private MathSymbols() {}

  /** A token that takes no arguments. */
  static String of(String token) {
    Matcher name = NAME.matcher(token.equals("Jperp") ? "J_perp" : token);
    if (token.equals("sqrt2")) {
      return tag("msqrt", of("2"));
    }
    if (token.matches("[\\d.]+")) {
      return text("mn", token);
    }
    if (!name.matches()) {
      return token.equals("h.c.") ? text("mtext", token) : operator(token);
    }
    List<String> below = new ArrayList<>();
    String above = name.group(4).isEmpty() ? "" : operator(name.group(4).replace('\'', '′'));
    if (name.group(1).equals("H") && !name.group(2).isEmpty()) {
      above = row(operator("(") + of(name.group(2)) + operator(")")); // an order of perturbation
    } else if (!name.group(2).isEmpty()) {
      below.add(of(name.group(2)));
    }
    if (name.group(3) != null) {
      below.add(identifier(name.group(3)));
    }
    String symbol = scripted(identifier(name.group(1)), below, above);
    return name.group(1).matches("cos|sin|tan") ? row(THIN_SPACE + symbol + THIN_SPACE) : symbol;
  }

  /** Whether the arguments of this name are its subscripts. */
  static boolean isIndexed(String name) {
    return INDEXED.matcher(name).matches() || name.equals("dot");
  }

  /** A name with the markup of its arguments. */
  static String call(String name, List<String> arguments) {
    String list = String.join("<mo>,</mo>", arguments);
    return switch (name + "/" + arguments.size()) {
      case "commutator/2" -> fenced("[", list, "]");
      case "anticommutator/2" -> fenced("{", list, "}");
      case "norm/1" -> fenced("‖", list, "‖");
      case "abs/1" -> fenced("|", list, "|");
      case "dot/4" ->
          row(spin(arguments.subList(0, 2)) + infix("⋅") + spin(arguments.subList(2, 4)));
      case "ketbra/3" ->
          row(
              operator("|")
                  + arguments.get(1)
                  + operator("⟩")
                  + operator("⟨")
                  + arguments.get(2)
                  + operator("|"));
      default -> {
        Matcher indexed = INDEXED.matcher(name);
        yield indexed.matches()
            ? indexed(indexed, arguments)
            : row(of(name) + fenced("(", list, ")"));
      }
    };
  }

  private static String indexed(Matcher name, List<String> arguments) {
    List<String> below = new ArrayList<>(arguments);
    if (name.group(2) != null) {
      below.add(text("mtext", name.group(2)));
    }
    String above = name.group(3) == null ? "" : of(name.group(3).replace('-', '−'));
    return scripted(identifier(name.group(1)), below, above);
  }

  private static String spin(List<String> site) {
    return scripted(text("mi", "𝐒"), site, "");
  }

  private static String scripted(String base, List<String> below, String above) {
    String subscript = row(String.join(operator(","), below));
    if (below.isEmpty()) {
      return above.isEmpty() ? base : tag("msup", base + above);
    }
    return above.isEmpty()
        ? tag("msub", base + subscript)
        : tag("msubsup", base + subscript + above);
  }

  /** An exponent stands above a subscript, and not after it. */
  static String raised(String base, String exponent) {
    return base.startsWith("<msub>")
        ? tag("msubsup", base.replaceAll("^<msub>|</msub>$", "") + exponent)
        : tag("msup", row(base) + exponent);
  }

  private static String identifier(String word) {
    return text("mi", LETTERS.getOrDefault(word, word));
  }

  /** Between brackets that grow with a fraction or a matrix, and not with a mere subscript. */
  static String fenced(String open, String content, String close) {
    return content.contains("<mfrac>") || content.contains("<mtable>")
        ? row(text("mo", open) + content + text("mo", close))
        : row(operator(open) + content + operator(close));
  }

  /** A bracket whose partner may be on another line. */
  static String tall(String bracket) {
    return new Markup().element("mo", bracket, "minsize", "1.8em", "maxsize", "1.8em").toString();
  }

  /** A sign with no space around it. */
  static String operator(String sign) {
    return new Markup().element("mtext", sign).toString();
  }

  /** A sign between two operands. */
  static String infix(String sign) {
    return new Markup().element("mo", sign, "form", "infix").toString();
  }

  static String row(String content) {
    return tag("mrow", content);
  }

  static String tag(String name, String content) {
    return new Markup().open(name).trusted(content).close(name).toString();
  }

  private static String text(String name, String text) {
    return new Markup().element(name, text).toString();
  }
}
