package org.spinladder.phasediagram.scan;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.spinladder.model.RefusedException;
import org.spinladder.model.internal.Encodings;
import org.spinladder.phasediagram.internal.store.Disk;

/** The text of a file that someone has typed, in whatever editor. */
record TypedText(Path file, String text) {
  private static final int LARGEST = 1 << 20;

  /** With plain spaces and line breaks. */
  static TypedText of(Path file) {
    return new TypedText(
        file,
        Encodings.decode(bytesOf(file))
            .replaceAll("[\\uFEFF\\u200B\\x1A]", "")
            .replaceAll("\\r*\\n|\\r", "\n")
            .replaceAll("\\p{Zs}", " ")
            .replace('−', '-'));
  }

  /** The line, counted from 1. */
  String line(int number) {
    return text.lines().skip(number - 1L).findFirst().orElse("");
  }

  /** The first line from a position on that holds more than blanks and a comment. */
  int nextFilledLine(int line, int column) {
    List<String> lines = text.lines().skip(line - 1L).toList();
    for (int i = 0; i < lines.size(); i++) {
      String whole = lines.get(i);
      String rest = whole.substring(i == 0 ? Math.min(column - 1, whole.length()) : 0).strip();
      if (!rest.isEmpty() && !rest.startsWith("#")) {
        return line + i;
      }
    }
    return line;
  }

  private static byte[] bytesOf(Path file) {
    try (var stream = Files.newInputStream(file)) {
      byte[] bytes = stream.readNBytes(LARGEST + 1);
      if (bytes.length > LARGEST) {
        throw new RefusedException(file + " is larger than 1 MB, so it is no scan file.");
      }
      return bytes;
    } catch (IOException e) {
      throw new RefusedException(
          "The scan file %s cannot be read (%s).".formatted(file, Disk.reason(e)));
    }
  }
}
