package org.spinladder.reports;

import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.spinladder.model.infinite.ExcitationKind;
import org.spinladder.phasediagram.infinite.Band;

/** Names for the bands of a dispersion. */
public final class BandNames {
  private BandNames() {}

  /**
   * Such as {@code magnon, Sz = +1, 0, −1, odd} or {@code wall, Sz = +1/3, shift 2}, for bands that
   * coincide.
   */
  public static String of(List<Band> multiplet) {
    List<ExcitationKind> kinds = multiplet.stream().map(Band::kind).toList();
    StringJoiner name = new StringJoiner(", ");
    String particle = kinds.get(0).domainWall() ? "wall" : "magnon";
    name.add(multiplet.get(0).boundPair() ? "bound pair" : particle);
    name.add("Sz = " + String.join(", ", distinct(kinds, kind -> sz(kind.sz()))));
    if (kinds.stream().anyMatch(kind -> kind.shift() != 0)) {
      name.add("shift " + String.join(" or ", distinct(kinds, kind -> "" + kind.shift())));
    }
    if (kinds.stream().allMatch(ExcitationKind::legsSwapped)) {
      name.add("legs swapped");
    }
    List<String> parities = distinct(kinds, kind -> kind.parity().map(Object::toString).orElse(""));
    if (parities.size() == 1 && !parities.contains("")) {
      name.add(parities.get(0));
    }
    return name.toString();
  }

  private static List<String> distinct(
      List<ExcitationKind> kinds, Function<ExcitationKind, String> text) {
    return kinds.stream().map(text).distinct().toList();
  }

  /** As a signed fraction. */
  private static String sz(double value) {
    int denominator =
        IntStream.iterate(1, q -> q + 1)
            .filter(q -> Math.abs(q * value - Math.rint(q * value)) < 1e-6)
            .findFirst()
            .orElseThrow();
    long numerator = Math.round(denominator * value);
    return (numerator > 0 ? "+" : numerator < 0 ? "−" : "")
        + Math.abs(numerator)
        + (denominator == 1 ? "" : "/" + denominator);
  }
}
