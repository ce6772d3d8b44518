package org.spinladder.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The README, or a page of the docs. */
record DocPage(Path file, String text) {
  static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

  private static final Pattern FENCED = Pattern.compile("(?ms)^( *)```([^\\n]*)\\n(.*?)^ *```$");

  /**
   * A fenced block.
   *
   * @param marks the words after the fence, of which the first is the language
   */
  record Block(int line, List<String> marks, String text) {
    boolean is(String mark) {
      return marks.contains(mark);
    }

    /** The name after {@code file=}. */
    Optional<String> fileName() {
      return marks.stream()
          .filter(mark -> mark.startsWith("file="))
          .map(mark -> mark.substring("file=".length()))
          .findFirst();
    }
  }

  static List<DocPage> all() throws IOException {
    List<DocPage> pages = new ArrayList<>(List.of(read(ROOT.resolve("README.md"))));
    try (Stream<Path> files = Files.walk(ROOT.resolve("docs"))) {
      for (Path file : files.filter(path -> path.toString().endsWith(".md")).sorted().toList()) {
        pages.add(read(file));
      }
    }
    return pages;
  }

  static DocPage read(Path file) throws IOException {
    return new DocPage(file, Files.readString(file));
  }

  List<Block> blocks() {
    return FENCED
        .matcher(text)
        .results()
        .map(
            found ->
                new Block(
                    (int) text.substring(0, found.start()).lines().count() + 1,
                    List.of(found.group(2).strip().split(" +")),
                    found.group(3)))
        .toList();
  }

  /** What stands outside the fenced blocks. */
  String prose() {
    return FENCED.matcher(text).replaceAll("");
  }

  @Override
  public String toString() {
    return ROOT.relativize(file).toString();
  }
}
