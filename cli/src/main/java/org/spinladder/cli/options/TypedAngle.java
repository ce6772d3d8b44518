package org.spinladder.cli.options;

import org.spinladder.model.Angle;

/** An angle with its text, by which results name it. */
public record TypedAngle(Angle angle, String text) {
  public static TypedAngle parse(String text) {
    return new TypedAngle(Angle.parse(text), text.strip());
  }
}
