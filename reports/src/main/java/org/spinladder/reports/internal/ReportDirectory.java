package org.spinladder.reports.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE_NEW;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.spinladder.model.RefusedException;
import org.spinladder.model.internal.WholeFile;

/**
 * The folder of a report, which may also hold a user's own files. A list with checksums tells the
 * two apart: only a file that is listed and unchanged is ever removed, and none is overwritten.
 */
public final class ReportDirectory {
  static final String SUMMARY = "index.html";
  static final String ALLURE = "allure/index.html";
  static final String FIGURES = "figures/";
  static final String DATA = "data/";
  static final String RUN = DATA + "run.json";
  static final String HISTORY = "history.json";

  private static final String LIST = ".spin-ladder-report";
  private static final String FORMAT = "spin-ladder report, format 1";
  private static final Pattern ENTRY =
      Pattern.compile("(\\p{XDigit}{64}) ((?:\\w+/)?[\\w-]+\\.\\w+)");

  private final Path root;
  private final Set<String> reserved = new HashSet<>(Set.of(SUMMARY, ALLURE, RUN));

  private ReportDirectory(Path root) {
    this.root = root;
  }

  /**
   * Makes the folder if need be, and removes the report that it holds.
   *
   * @throws RefusedException before any change, if a report would harm another file
   */
  public static ReportDirectory cleared(Path root) {
    ReportDirectory directory = new ReportDirectory(root);
    try {
      Set<Path> own = directory.ownFiles();
      directory.requireRoom(own);
      directory.remove(own);
      return directory;
    } catch (IOException e) {
      throw new RefusedException("The report cannot be written to " + root + ": " + cause(e) + ".");
    }
  }

  /** The summary page. */
  public Path summary() {
    return root.resolve(SUMMARY);
  }

  /** A relative path, made from a title, that no file has; {@code folder} ends in a slash. */
  String reserve(String folder, String title, String extension) {
    String words = title.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", " ").strip();
    String stem = words.substring(0, Math.min(48, words.length())).strip().replace(' ', '-');
    for (int n = 1; ; n++) {
      String name =
          folder + (stem.isEmpty() ? "untitled" : stem) + (n == 1 ? "" : "-" + n) + extension;
      if (!Files.exists(root.resolve(name), NOFOLLOW_LINKS) && reserved.add(name)) {
        return name;
      }
    }
  }

  /** Writes a file under a name that is made from a title, and gives that name. */
  String add(String folder, String title, String extension, String text) throws IOException {
    String name = reserve(folder, title, extension);
    write(name, text);
    return name;
  }

  /** Replaces the history in one step. It is not listed, so it outlives every report. */
  void keep(History history) throws IOException {
    WholeFile.write(root.resolve(HISTORY), history.json().getBytes(UTF_8));
  }

  /** Lists the file before it writes it, so that a killed run leaves nothing unaccounted for. */
  void write(String name, String text) throws IOException {
    byte[] content = text.getBytes(UTF_8);
    Path file = root.resolve(name);
    Files.writeString(root.resolve(LIST), checksum(content) + " " + name + "\n", APPEND);
    makeFolder(file.resolveSibling(""));
    Files.write(file, content, CREATE_NEW);
  }

  private Set<Path> ownFiles() throws IOException {
    Set<Path> own = new HashSet<>();
    if (!Files.exists(root.resolve(LIST), NOFOLLOW_LINKS)) {
      return own;
    }
    List<String> lines = Files.readAllLines(root.resolve(LIST));
    if (!lines.isEmpty() && !lines.get(0).equals(FORMAT)) {
      throw new RefusedException(
          root + " holds a report in an unknown format: choose another folder.");
    }
    for (String line : lines) {
      Matcher entry = ENTRY.matcher(line);
      if (entry.matches()) {
        Path file = root.resolve(entry.group(2));
        if (Files.isRegularFile(file, NOFOLLOW_LINKS)
            && checksum(Files.readAllBytes(file)).equals(entry.group(1))) {
          own.add(file);
        }
      }
    }
    return own;
  }

  private void requireRoom(Set<Path> own) {
    for (Path folder :
        List.of(root, root.resolve("allure"), root.resolve(FIGURES), root.resolve(DATA))) {
      if (Files.exists(folder, NOFOLLOW_LINKS)
          && !(Files.isDirectory(folder) && Files.isWritable(folder))) {
        throw new RefusedException(
            "The report needs " + folder + " to be a folder that it can write to.");
      }
    }
    for (Path page : List.of(summary(), root.resolve(ALLURE), root.resolve(RUN))) {
      if (Files.exists(page, NOFOLLOW_LINKS) && !own.contains(page)) {
        throw new RefusedException(
            page
                + " is not from an earlier report, or has been edited: move it, or choose another folder.");
      }
    }
  }

  private void remove(Set<Path> own) throws IOException {
    for (Path file : own) {
      Files.delete(file);
    }
    makeFolder(root);
    Files.deleteIfExists(root.resolve(LIST));
    Files.writeString(root.resolve(LIST), FORMAT + "\n", CREATE_NEW);
  }

  /** Java 17's createDirectories does not accept a link to a folder. */
  private static void makeFolder(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
  }

  private static String cause(IOException e) {
    return e instanceof FileSystemException failure && failure.getReason() != null
        ? failure.getReason().toLowerCase(Locale.ROOT)
        : "there is no access to " + e.getMessage();
  }

  private static String checksum(byte[] content) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java runtime has SHA-256.", e);
    }
  }
}
