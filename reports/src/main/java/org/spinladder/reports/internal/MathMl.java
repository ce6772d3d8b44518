package org.spinladder.reports.internal;

import static java.util.stream.Collectors.joining;
import static org.spinladder.reports.internal.MathSymbols.operator;
import static org.spinladder.reports.internal.MathSymbols.row;
import static org.spinladder.reports.internal.MathSymbols.tag;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Typesets the notation in which the checks enter and evaluate the paper's formulas, so that a page
 * shows the very text that was evaluated: {@code a b/c^2}, {@code sum[L=1,2] J(L) Tz(j+L)}, {@code
 * [a & b ; c & d]}. What is no formula comes out token by token.
 */
final class MathMl {
  private static final Pattern TOKEN =
      Pattern.compile("h\\.c\\.|sum\\[|[A-Za-z][\\w']*(?:[-+†]?\\(|†)?|\\d+(?:\\.\\d+)?|\\S");
  private static final Set<String> CLOSERS = Set.of(")", "]", ",", "&", ";", "");
  private static final Set<String> OPERATORS = Set.of("+", "-", "=", "<", ">");

  /** A bracket with more tokens than this may not fit on a phone, and can break across lines. */
  private static final int LONGEST_UNBROKEN = 22;

  /**
   * A factor or an operator.
   *
   * @param pieces its markup; a line may break between two pieces
   * @param bare the same without enclosing brackets, for a fraction or an exponent
   */
  private record Part(List<String> pieces, String bare) {
    static Part of(String markup) {
      return new Part(List.of(markup), markup);
    }
  }

  private final List<String> tokens;
  private int next;

  private MathMl(String formula) {
    tokens = TOKEN.matcher(formula).results().map(MatchResult::group).toList();
  }

  /** Browsers break no line within a math element, so a formula is a series of them. */
  static String of(String formula) {
    MathMl parser = new MathMl(formula);
    List<Part> parts = new ArrayList<>(parser.sum(true));
    while (!parser.peek().isEmpty()) {
      parts.add(Part.of(operator(parser.take())));
      parts.addAll(parser.sum(true));
    }
    return pieces(parts).stream()
        .map(piece -> "<math>" + piece + "</math>")
        .collect(joining("", "<span class=\"math\">", "</span>"));
  }

  /** Products and the operators between them; an index is set without spaces. */
  private List<Part> sum(boolean spaced) {
    List<Part> parts = new ArrayList<>();
    boolean afterOperand = false;
    while (!CLOSERS.contains(peek())) {
      if (OPERATORS.contains(peek())) {
        String sign = take().replace('-', '−');
        parts.add(Part.of(spaced && afterOperand ? MathSymbols.infix(sign) : operator(sign)));
        afterOperand = false;
      } else {
        parts.addAll(product());
        afterOperand = true;
      }
    }
    return parts;
  }

  /** A numerator reaches back to the last fraction or sum sign. */
  private List<Part> product() {
    List<Part> parts = new ArrayList<>();
    List<Part> factors = new ArrayList<>();
    while (!CLOSERS.contains(peek()) && !OPERATORS.contains(peek())) {
      if (accept("sum[")) {
        parts.addAll(factors);
        factors.clear();
        parts.add(Part.of(tag("munder", "<mo>∑</mo>" + row(commas(listUpTo("]", false))))));
      } else if (peek().equals("/")) {
        List<Part> divisors = new ArrayList<>();
        while (accept("/")) {
          divisors.add(power());
        }
        parts.add(Part.of(tag("mfrac", bare(factors) + bare(divisors))));
        factors.clear();
      } else {
        factors.add(power());
      }
    }
    parts.addAll(factors);
    return parts;
  }

  private Part power() {
    Part base = atom();
    while (Set.of("^", "†", "'").contains(peek())) {
      String sign = take().replace('\'', '′');
      String exponent = sign.equals("^") ? atom().bare() : operator(sign);
      base = Part.of(MathSymbols.raised(String.join("", base.pieces()), exponent));
    }
    return base;
  }

  private Part atom() {
    int start = next;
    String token = take();
    if (token.equals("(")) {
      List<Part> inner = sum(true);
      accept(")");
      return bracketed(inner, next - start);
    }
    if (token.equals("[")) {
      return Part.of(matrix());
    }
    if (token.endsWith("(")) {
      String name = token.substring(0, token.length() - 1);
      List<String> arguments = listUpTo(")", !MathSymbols.isIndexed(name));
      return Part.of(MathSymbols.call(name, arguments));
    }
    return Part.of(MathSymbols.of(token));
  }

  private static Part bracketed(List<Part> inner, int length) {
    if (length <= LONGEST_UNBROKEN) {
      return new Part(List.of(MathSymbols.fenced("(", whole(inner), ")")), whole(inner));
    }
    List<String> pieces = new ArrayList<>(pieces(inner));
    int last = pieces.size() - 1;
    pieces.set(0, MathSymbols.tall("[") + pieces.get(0));
    pieces.set(last, pieces.get(last) + MathSymbols.tall("]"));
    return new Part(pieces, whole(inner));
  }

  private String matrix() {
    StringBuilder rows = new StringBuilder();
    do {
      StringBuilder cells = new StringBuilder();
      do {
        cells.append(tag("mtd", whole(sum(true))));
      } while (accept("&"));
      rows.append(tag("mtr", cells.toString()));
    } while (accept(";"));
    accept("]");
    return MathSymbols.fenced("(", tag("mtable", rows.toString()), ")");
  }

  private List<String> listUpTo(String closing, boolean spaced) {
    List<String> items = new ArrayList<>();
    do {
      items.add(whole(sum(spaced)));
    } while (accept(","));
    accept(closing);
    return items;
  }

  private static String commas(List<String> items) {
    return String.join(operator(","), items);
  }

  private static String bare(List<Part> factors) {
    return factors.size() == 1 ? factors.get(0).bare() : whole(factors);
  }

  private static String whole(List<Part> parts) {
    return row(String.join("", pieces(parts)));
  }

  private static List<String> pieces(List<Part> parts) {
    return parts.stream().flatMap(part -> part.pieces().stream()).toList();
  }

  private String peek() {
    return next < tokens.size() ? tokens.get(next) : "";
  }

  private String take() {
    String token = peek();
    next++;
    return token;
  }

  private boolean accept(String token) {
    boolean found = peek().equals(token);
    next += found ? 1 : 0;
    return found;
  }
}
