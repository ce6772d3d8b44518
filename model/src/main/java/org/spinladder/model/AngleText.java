package org.spinladder.model;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The ways in which an angle is typed, or pasted from a paper, from LaTeX or from a script. */
final class AngleText {
  private static final String NUMBER = "(?:\\d+\\.?\\d*|\\.\\d+)(?:e[+-]?\\d+)?";

  /** A sign, a factor, a divisor, the unit, and a divisor after it. */
  private static final Pattern FORM =
      Pattern.compile(
          "([+-]?) ?(?:(%1$s)(?: ?/ ?(%1$s))?)?(?: ?(\\*)? ?(pi|deg|rad))?(?: ?/ ?(%1$s))?"
              .formatted(NUMBER));

  private static final Pattern PI_FIRST = Pattern.compile("^([+-]? ?)pi ?\\* ?(.+)");
  private static final Pattern BRACKETED = Pattern.compile("^([+-]? ?)\\( ?([^()]+?) ?\\)");

  private AngleText() {}

  static double overPi(String text) {
    Matcher match = FORM.matcher(plain(text));
    if (!match.matches() || !isComplete(match)) {
      throw new RefusedException(
          "'" + text + "' is not an angle: write it like 0.172pi, 3pi/16, 31deg or 0.54rad.");
    }
    double divisor = numberOrOne(match.group(3)) * numberOrOne(match.group(6));
    if (divisor == 0) {
      throw new RefusedException("The angle " + text.strip() + " divides by zero.");
    }
    double value = (match.group(1).equals("-") ? -1 : 1) * numberOrOne(match.group(2)) / divisor;
    String unit = match.group(5);
    if (unit == null && value != 0) {
      throw new RefusedException(
          "The angle %1$s needs its unit: write %1$spi, %1$sdeg or %1$srad."
              .formatted(match.group()));
    }
    return switch (unit == null ? "pi" : unit) {
      case "deg" -> value / 180;
      case "rad" -> value / Math.PI;
      default -> value;
    };
  }

  /** Only π stands without a factor, and one divisor is enough. */
  private static boolean isComplete(Matcher match) {
    return (match.group(2) != null || ("pi".equals(match.group(5)) && match.group(4) == null))
        && (match.group(3) == null || match.group(6) == null);
  }

  private static double numberOrOne(@Nullable String number) {
    return number == null ? 1 : Double.parseDouble(number);
  }

  /** In lower-case ASCII, with single spaces, one spelling of each unit, and π after its factor. */
  private static String plain(String text) {
    // Before the normal form, which makes º a letter, and ² or ½ digits that would join others.
    String marked =
        text.replaceAll("[°º˚]|\\^\\{?\\\\circ}?", "deg")
            .replaceAll("(?<=\\d)(?=\\p{No})|(?<=\\p{No})(?=\\d)", "?");
    String ascii =
        Normalizer.normalize(marked, Normalizer.Form.NFKC)
            .toLowerCase(Locale.ROOT)
            .replaceAll("\\\\[dt]?frac\\{([^{}]+)}\\{([^{}]+)}", "$1/$2")
            .replaceAll("π|\\\\pi|\\b(?:np|numpy|math)\\.pi", "pi")
            .replaceAll("[×·⋅∗]|\\\\cdot|\\\\times", "*")
            .replaceAll("[−\\p{Pd}]", "-")
            .replaceAll("[⁄∕]", "/")
            .replaceAll("deg(?:rees?|s)", "deg")
            .replaceAll("rad(?:ians?|s)", "rad")
            .replaceAll("(?:\\s|\\\\[,;])+", " ")
            .strip()
            .replaceAll("^\\$ ?(.*?) ?\\$$", "$1")
            .replaceAll("(pi.*?) ?rad$", "$1");
    String unbracketed = BRACKETED.matcher(ascii).replaceFirst("$1$2");
    return PI_FIRST.matcher(unbracketed).replaceFirst("$1$2pi");
  }
}
