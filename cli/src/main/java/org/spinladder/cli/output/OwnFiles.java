package org.spinladder.cli.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.UUID;

/**
 * Tells the files that we wrote into a folder from the user's, by a list of checksums. A file that
 * was edited is the user's.
 */
final class OwnFiles {
  private static final String LIST = ".spin-ladder-files";
  private static final String FORMAT = "spin-ladder files, format 1";

  /** Our tables and figures are smaller than this. */
  private static final int LARGEST = 1 << 28;

  /** The bytes of a PNG file up to and with its width. */
  private static final int PNG_HEAD = 20;

  private final Path folder;
  private final Set<String> entries = new HashSet<>();
  private final Set<String> names = new HashSet<>();

  /** The names, without their endings, whose table is one of ours from before there was a list. */
  private final Set<String> unlisted = new HashSet<>();

  OwnFiles(Path folder) {
    this.folder = folder;
    new String(read(LIST), UTF_8)
        .lines()
        .skip(1)
        .forEach(
            entry -> {
              entries.add(entry);
              names.add(entry.substring(entry.indexOf(' ') + 1));
            });
  }

  /**
   * The name itself, or if a file of the user's has it, the first that is free of {@code
   * name-2.ext}, ….
   */
  String placeFor(String name, byte[] content) {
    String place = name;
    int dot = name.lastIndexOf('.');
    for (int n = 2; !isFree(place, content); n++) {
      place = name.substring(0, dot) + "-" + n + name.substring(dot);
    }
    return place;
  }

  /**
   * Lists a file. That comes before writing it, so that a killed run leaves nothing unaccounted
   * for.
   */
  void add(String name, byte[] content) throws IOException {
    if (entries.add(entry(name, content))) {
      String head = Files.exists(folder.resolve(LIST)) ? "" : FORMAT + "\n";
      Files.writeString(
          folder.resolve(LIST),
          head + entry(name, content) + "\n",
          StandardOpenOption.CREATE,
          StandardOpenOption.APPEND);
    }
  }

  private boolean isFree(String name, byte[] content) {
    if (!Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
      return true;
    }
    byte[] old = read(name);
    return names.contains(name)
        ? entries.contains(entry(name, old))
        : isFromBeforeTheList(name, old, content);
  }

  /**
   * A table with our columns is ours. So is a figure of our make beside it, which comes after it.
   */
  private boolean isFromBeforeTheList(String name, byte[] old, byte[] content) {
    String stem = name.substring(0, name.lastIndexOf('.'));
    String text =
        new String(content, 0, Math.min(content.length, 4096), StandardCharsets.ISO_8859_1);
    boolean table = name.endsWith(".csv");
    int head =
        table
            ? text.indexOf('\n') + 1
            : name.endsWith(".png") ? PNG_HEAD : text.indexOf(" height=");
    boolean alike = head > 0 && old.length >= head && Arrays.equals(old, 0, head, content, 0, head);
    if (table && alike) {
      unlisted.add(stem);
    }
    return alike && unlisted.contains(stem);
  }

  /** Nothing, unless it is a plain file that can be read. */
  private byte[] read(String name) {
    if (!Files.isRegularFile(folder.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
      return new byte[0];
    }
    try (var stream = Files.newInputStream(folder.resolve(name))) {
      return stream.readNBytes(LARGEST);
    } catch (IOException e) {
      return new byte[0];
    }
  }

  private static String entry(String name, byte[] content) {
    return UUID.nameUUIDFromBytes(content) + " " + name;
  }
}
