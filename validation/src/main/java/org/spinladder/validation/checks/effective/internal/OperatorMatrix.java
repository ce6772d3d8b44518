package org.spinladder.validation.checks.effective.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A matrix of operators, as in a matrix-product operator. Immutable. */
public record OperatorMatrix(List<List<Expression>> rows) {
  private static final OperatorMatrix BLANK = new OperatorMatrix(List.of());

  /** The blocks of a matrix, or the factors of a product, do not fit together. */
  public static final class Misfit extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    Misfit(String message) {
      super(message);
    }
  }

  /**
   * Evaluates a matrix on one real spin. A name with the suffix of the spin's leg, {@code _u} or
   * {@code _l}, goes before the bare name; j and a are the spin's rung and leg.
   */
  public static OperatorMatrix of(Formulas formulas, String name, int spin) {
    if (name.endsWith("^T")) {
      return of(formulas, name.substring(0, name.length() - 2), spin).transposed();
    }
    String onLeg = name + (spin % 2 == 0 ? "_u" : "_l");
    if (formulas.defines(onLeg) || formulas.defines(name)) {
      String body = formulas.definition(formulas.defines(onLeg) ? onLeg : name).body();
      return assembled(
          cells(body.replaceAll("[\\[\\]]", ""), ";")
              .map(row -> cells(row, "&").map(cell -> of(formulas, cell, spin)).toList())
              .toList());
    }
    Map<String, Expression> place =
        Map.of("j", Expression.number(spin / 2, 1), "a", Expression.number(spin % 2, 1));
    return name.isEmpty()
        ? BLANK
        : new OperatorMatrix(List.of(List.of(new Parser(name, formulas, place).whole())));
  }

  public int height() {
    return rows.size();
  }

  public int width() {
    return rows.isEmpty() ? 0 : rows.get(0).size();
  }

  public OperatorMatrix times(OperatorMatrix right) {
    if (width() != right.height()) {
      throw new Misfit(width() + " columns meet " + right.height() + " rows");
    }
    List<List<Expression>> columns = right.transposed().rows;
    return new OperatorMatrix(
        rows.stream()
            .map(row -> columns.stream().map(column -> dot(row, column)).toList())
            .toList());
  }

  private OperatorMatrix transposed() {
    return new OperatorMatrix(
        IntStream.range(0, width())
            .mapToObj(c -> rows.stream().map(row -> row.get(c)).toList())
            .toList());
  }

  private static Expression dot(List<Expression> row, List<Expression> column) {
    return IntStream.range(0, row.size())
        .filter(k -> !column.get(k).isZero())
        .mapToObj(k -> row.get(k).times(column.get(k)))
        .reduce(Expression.ZERO, Expression::plus);
  }

  /** A blank block is zero, and as large as its neighbours need. */
  private static OperatorMatrix assembled(List<List<OperatorMatrix>> blocks) {
    List<List<Expression>> rows = new ArrayList<>();
    for (List<OperatorMatrix> band : blocks) {
      int height = common(band.stream(), OperatorMatrix::height, "heights");
      for (int r = 0; r < height; r++) {
        List<Expression> row = new ArrayList<>();
        for (int b = 0; b < band.size(); b++) {
          int column = b;
          int width =
              common(
                  blocks.stream().map(each -> each.get(column)), OperatorMatrix::width, "widths");
          for (int c = 0; c < width; c++) {
            row.add(band.get(b).equals(BLANK) ? Expression.ZERO : band.get(b).rows.get(r).get(c));
          }
        }
        rows.add(List.copyOf(row));
      }
    }
    return new OperatorMatrix(List.copyOf(rows));
  }

  private static int common(
      Stream<OperatorMatrix> blocks, ToIntFunction<OperatorMatrix> size, String what) {
    int[] sizes = blocks.mapToInt(size).filter(value -> value > 0).distinct().toArray();
    if (sizes.length != 1) {
      throw new Misfit("neighbouring blocks have the " + what + " " + Arrays.toString(sizes));
    }
    return sizes[0];
  }

  private static Stream<String> cells(String text, String separator) {
    return Arrays.stream(text.split(separator, -1)).map(String::strip);
  }
}
