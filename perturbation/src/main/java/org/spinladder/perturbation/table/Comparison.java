package org.spinladder.perturbation.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.spinladder.perturbation.EffectiveHamiltonian;
import org.spinladder.perturbation.Term;

/** How a user's table differs from the derived one. Immutable. */
public final class Comparison {
  /** A term that differs; {@code rows} is empty if it is missing, {@code derived} null if extra. */
  private record Difference(Row.Key key, List<Row> rows, @Nullable Term derived) {}

  private final List<Difference> missing = new ArrayList<>();
  private final List<Difference> extra = new ArrayList<>();
  private final List<Difference> wrong = new ArrayList<>();
  private final int order;
  private int exact;
  private int rounded;

  Comparison(List<Row> rows, EffectiveHamiltonian hamiltonian, boolean edges) {
    order = hamiltonian.order();
    Map<Row.Key, List<Row>> given = new TreeMap<>();
    rows.forEach(row -> given.computeIfAbsent(row.key(), key -> new ArrayList<>()).add(row));
    hamiltonian.bulk().forEach(term -> judge(term, false, given));
    if (edges) {
      hamiltonian.edge().forEach(term -> judge(term, true, given));
    }
    given.forEach(
        (key, left) -> {
          if (!sum(left).matches(BigFraction.ZERO)) {
            extra.add(new Difference(key, left, null));
          }
        });
  }

  /** Whether no term is missing, extra or wrong. */
  public boolean agrees() {
    return missing.isEmpty() && extra.isEmpty() && wrong.isEmpty();
  }

  /** The verdict, then each differing term with its line. Every line ends in a line feed. */
  public String text() {
    StringBuilder text = new StringBuilder();
    text.append(
        agrees()
            ? "The table agrees with the derived one to order %s: all %s terms are right"
                .formatted(order, exact + rounded)
            : "The table differs from the derived one to order %s: %s missing, %s extra, %s wrong, %s right"
                .formatted(order, missing.size(), extra.size(), wrong.size(), exact + rounded));
    text.append(rounded == 0 ? ".\n" : " (" + rounded + " of them as rounded decimals).\n");
    missing.forEach(difference -> text.append(describe("missing", difference)));
    extra.forEach(difference -> text.append(describe("extra  ", difference)));
    wrong.forEach(difference -> text.append(describe("wrong  ", difference)));
    return text.toString();
  }

  /**
   * For a JSON writer: {@code order}, {@code agrees}, the counts {@code right} and {@code rounded},
   * and the lists {@code missing}, {@code extra} and {@code wrong}.
   */
  public Map<String, Object> data() {
    Map<String, Object> data = new LinkedHashMap<>();
    data.put("order", order);
    data.put("agrees", agrees());
    data.put("right", exact + rounded);
    data.put("rounded", rounded);
    data.put("missing", missing.stream().map(Comparison::data).toList());
    data.put("extra", extra.stream().map(Comparison::data).toList());
    data.put("wrong", wrong.stream().map(Comparison::data).toList());
    return data;
  }

  private static Map<String, Object> data(Difference difference) {
    Map<String, Object> data = new LinkedHashMap<>();
    data.put("order", difference.key().monomial().order());
    data.put("operator", difference.key().operatorText());
    data.put("monomial", difference.key().monomial().toString());
    if (!difference.rows().isEmpty()) {
      data.put("lines", difference.rows().stream().map(Row::line).toList());
      data.put("given", sum(difference.rows()).text());
    }
    if (difference.derived() != null) {
      data.put("derived", difference.derived().coefficientText());
    }
    return data;
  }

  /** Judges one derived term, and takes its rows out of {@code given}. */
  private void judge(Term term, boolean edge, Map<Row.Key, List<Row>> given) {
    Row.Key key = new Row.Key(edge, term.operator(), term.monomial());
    List<Row> rows = given.remove(key);
    if (rows == null) {
      missing.add(new Difference(key, List.of(), term));
    } else if (sum(rows).value().equals(term.coefficient())) {
      exact++;
    } else if (sum(rows).matches(term.coefficient())) {
      rounded++;
    } else {
      wrong.add(new Difference(key, rows, term));
    }
  }

  private String describe(String kind, Difference difference) {
    Row.Key key = difference.key();
    List<Row> rows = difference.rows();
    StringJoiner facts = new StringJoiner(", ");
    if (!rows.isEmpty()) {
      String lines =
          rows.stream().map(row -> Long.toString(row.line())).collect(Collectors.joining(" and "));
      facts.add(
          (rows.size() == 1 ? "line " + lines + " has " : "lines " + lines + " have ")
              + sum(rows).text());
    }
    if (difference.derived() != null) {
      facts.add("derived " + difference.derived().coefficientText());
    } else if (key.monomial().order() > order) {
      facts.add("beyond the order compared");
    }
    return "%s  order %s  %s  %s: %s\n"
        .formatted(kind, key.monomial().order(), key.operatorText(), key.monomial(), facts);
  }

  private static Coefficient sum(List<Row> rows) {
    return Coefficient.sum(rows.stream().map(Row::coefficient).toList());
  }
}
