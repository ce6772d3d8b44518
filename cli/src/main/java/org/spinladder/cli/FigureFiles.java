package org.spinladder.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.spinladder.reports.figure.Figure;

/** A figure as SVG and PNG, with the table behind it, under one name. */
record FigureFiles(OutputDirectory directory, String name) {
  static final String NO_PNG = "No PNG is written, since Java cannot draw text on this machine.";

  /** Refuses a place where the three files could not be written. */
  static FigureFiles in(@Nullable Path chosen, String defaultDirectory, String name) {
    return new FigureFiles(
        OutputDirectory.of(chosen, defaultDirectory, name + ".csv", name + ".svg", name + ".png"),
        name);
  }

  /** The files that were written, which lack the PNG where there are no fonts. */
  List<Path> write(Figure figure, String csv) {
    List<Path> files = new ArrayList<>();
    files.add(directory.write(name + ".csv", csv));
    files.add(directory.write(name + ".svg", figure.svg()));
    png(figure).ifPresent(image -> files.add(directory.write(name + ".png", image)));
    return files;
  }

  /** The sentence for standard error if the PNG is missing from those files. */
  static List<String> warnings(List<Path> files) {
    return files.stream().anyMatch(file -> file.toString().endsWith(".png"))
        ? List.of()
        : List.of(NO_PNG);
  }

  /** The nodes of a cluster often have no fonts, and Java then fails in one of several ways. */
  static Optional<byte[]> png(Figure figure) {
    try {
      return Optional.of(figure.png());
    } catch (RuntimeException | LinkageError | InternalError e) {
      return Optional.empty();
    }
  }
}
