package org.spinladder.validation.checks.effective.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.spinladder.reports.internal.MathText;

/** Named formulas. The notation is described at the top of {@code definitions.txt}. Immutable. */
public final class Formulas {
  private static final Pattern DEFINITION =
      Pattern.compile("([^\\s(]+)(?:\\(([\\w, ]*)\\))? =\\s(.*)", Pattern.DOTALL);

  /** The project's own conventions and closed forms. */
  public static final Formulas DEFINITIONS = new Formulas(Map.of()).with(file("definitions.txt"));

  /** The paper's formulas as it prints them. */
  public static final Formulas PRINTED = DEFINITIONS.with(file("printed.txt"));

  /** The same, with the corrections in place. */
  public static final Formulas MENDED = PRINTED.with(file("mended.txt"));

  record Definition(List<String> parameters, String body, String text) {}

  private final Map<String, Definition> definitions;

  private Formulas(Map<String, Definition> definitions) {
    this.definitions = Map.copyOf(definitions);
  }

  /** These formulas and further ones, which replace those of the same name wherever they occur. */
  public Formulas with(String text) {
    Map<String, Definition> all = new HashMap<>(definitions);
    String bare =
        text.lines()
            .filter(line -> !line.isBlank() && !line.startsWith("#"))
            .collect(joining("\n"));
    for (String entry : bare.split("\n(?=\\S)", -1)) {
      Matcher parts = DEFINITION.matcher(entry);
      if (!parts.matches()) {
        throw new IllegalArgumentException("'" + entry + "' is not a definition.");
      }
      List<String> parameters =
          parts.group(2) == null ? List.of() : List.of(parts.group(2).split(", *", -1));
      all.put(parts.group(1), new Definition(parameters, parts.group(3), entry));
    }
    return new Formulas(all);
  }

  /** The value of a formula, in which j is rung zero. */
  public Expression evaluate(String formula) {
    return new Parser(formula, this, Map.of("j", Expression.ZERO)).whole();
  }

  /** Some definitions as they were typed, each marked as a formula on a line of its own. */
  public String text(String... names) {
    return Arrays.stream(names)
        .map(name -> MathText.of(definition(name).text()))
        .collect(joining("\n"));
  }

  boolean defines(String name) {
    return definitions.containsKey(name);
  }

  Definition definition(String name) {
    return Objects.requireNonNull(definitions.get(name), () -> name + " is not defined.");
  }

  Expression call(String name, List<Expression> arguments) {
    if (!defines(name)) {
      return Primitives.call(name, arguments);
    }
    Definition definition = definition(name);
    if (definition.parameters().size() != arguments.size()) {
      throw new IllegalArgumentException(
          name + " takes the arguments " + definition.parameters() + ".");
    }
    Map<String, Expression> bound = new HashMap<>();
    for (int i = 0; i < arguments.size(); i++) {
      bound.put(definition.parameters().get(i), arguments.get(i));
    }
    return new Parser(definition.body(), this, bound).whole();
  }

  private static String file(String name) {
    try (InputStream in = Formulas.class.getResourceAsStream(name)) {
      return new String(Objects.requireNonNull(in, name).readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
