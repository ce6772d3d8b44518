package org.spinladder.benchmarks.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;

/**
 * One JSON object of numbers on standard output. It loads no library, since the start of the
 * process that prints it is timed too.
 */
public final class Line {
  private final StringJoiner members = new StringJoiner(", ", "{", "}");

  public Line with(String name, double value) {
    members.add('"' + name + "\": " + value);
    return this;
  }

  /** Adds the largest resident set of this process so far, where the system tells it. */
  public Line withResidentBytes() {
    Path status = Path.of("/proc/self/status");
    try {
      for (String line : Files.exists(status) ? Files.readAllLines(status) : List.<String>of()) {
        if (line.startsWith("VmHWM:")) {
          with("residentBytes", 1024 * Double.parseDouble(line.replaceAll("\\D", "")));
        }
      }
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public void print() {
    System.out.println(members);
  }
}
