package org.spinladder.phasediagram.scan;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.spinladder.model.Angle;
import org.spinladder.model.RefusedException;
import org.spinladder.phasediagram.gap.Fraction;
import org.tomlj.TomlArray;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/**
 * A value of a scan file, with the place to name in a complaint.
 *
 * @param source where it stands
 * @param line its line, from 1
 * @param key the key that it belongs to
 * @param value what the TOML parser made of it
 */
record Entry(TypedText source, int line, String key, Object value) {
  /** The members of this table, which must all be among the known ones. */
  Map<String, Entry> members(List<String> known) {
    TomlTable table = (TomlTable) value;
    Map<String, Entry> members = new HashMap<>();
    for (String name : table.keySet()) {
      List<String> path = List.of(name);
      int at = requireNonNull(table.inputPositionOf(path)).line();
      Entry member = new Entry(source, at, name, requireNonNull(table.get(path)));
      if (!known.contains(name)) {
        throw member.refusal(Hints.forKey(name, known));
      }
      members.put(name, member);
    }
    return members;
  }

  /** The items of a list; a single value is a list of one. */
  List<Entry> items() {
    if (!(value instanceof TomlArray array)) {
      return List.of(this);
    }
    if (array.isEmpty()) {
      throw refusal(key + " needs at least one value.");
    }
    return IntStream.range(0, array.size())
        .mapToObj(i -> new Entry(source, lineOf(array.inputPositionOf(i)), key, array.get(i)))
        .toList();
  }

  /** The parser places an item at the blanks before it. */
  private int lineOf(TomlPosition item) {
    return source.nextFilledLine(item.line(), item.column());
  }

  double number() {
    if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
      return number.doubleValue();
    }
    throw wanted("a finite number");
  }

  int whole(int least, int most) {
    if (value instanceof Number number
        && number.doubleValue() % 1 == 0
        && number.doubleValue() >= least
        && number.doubleValue() <= most) {
      return number.intValue();
    }
    throw wanted("a whole number from " + least + " to " + most);
  }

  boolean flag() {
    if (value instanceof Boolean flag) {
      return flag;
    }
    throw wanted("true or false");
  }

  Angle angle() {
    return parsed(Angle::parse, "an angle such as \"0.172pi\"");
  }

  Fraction fraction() {
    return parsed(Fraction::parse, "a fraction such as \"1/2\"");
  }

  /** Runs a check, and puts this place in front of its complaint. */
  <T> T checking(Supplier<T> check) {
    try {
      return check.get();
    } catch (RefusedException e) {
      throw refusal(String.valueOf(e.getMessage()));
    }
  }

  RefusedException refusal(String sentence) {
    return new RefusedException("%s, line %s: %s".formatted(source.file(), line, sentence));
  }

  private <T> T parsed(Function<String, T> parser, String kind) {
    if (!(value instanceof String || value instanceof Number)
        || Hints.forComma(value.toString()).isPresent()) {
      throw wanted(kind);
    }
    return checking(() -> parser.apply(value.toString()));
  }

  private RefusedException wanted(String kind) {
    if (value instanceof String text) {
      return refusal(
          Hints.forComma(text)
              .orElse("%s needs %s, not the text \"%s\".".formatted(key, kind, text)));
    }
    Object shown =
        value instanceof TomlArray ? "a list" : value instanceof TomlTable ? "a table" : value;
    return refusal("%s needs %s, not %s.".formatted(key, kind, shown));
  }
}
