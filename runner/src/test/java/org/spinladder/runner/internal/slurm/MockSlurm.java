package org.spinladder.runner.internal.slurm;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;

/** A folder with stand-ins for Slurm's programs. The script mock-slurm lists its settings. */
record MockSlurm(Path folder) {
  static MockSlurm in(Path folder) throws IOException {
    Files.createDirectories(folder);
    for (String program : List.of("sbatch", "scontrol", "sinfo", "squeue")) {
      try (InputStream script = MockSlurm.class.getResourceAsStream("mock-slurm")) {
        Files.copy(script, folder.resolve(program));
      }
      Files.setPosixFilePermissions(
          folder.resolve(program), PosixFilePermissions.fromString("rwx------"));
    }
    MockSlurm slurm = new MockSlurm(folder);
    slurm.set("config", "MaxArraySize            = 1001");
    slurm.set("nodes", "4 8000\n16 2000");
    return slurm;
  }

  Clients clients() {
    return new Clients(folder + "/");
  }

  void set(String setting, String value) {
    try {
      Files.writeString(folder.resolve(setting), value + "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  void clear(String setting) {
    try {
      Files.delete(folder.resolve(setting));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The flags of each array that was taken. */
  List<String> submitted() {
    try {
      Path log = folder.resolve("submitted");
      return Files.exists(log) ? Files.readAllLines(log) : List.of();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Runs a job's script with printf in place of Java, and gives the arguments that Java gets. */
  static List<String> argumentsOfJava(String script, Map<String, String> environment) {
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    ProcessBuilder shell = new ProcessBuilder("sh").redirectErrorStream(true);
    shell.environment().keySet().removeIf(name -> name.startsWith("SLURM_"));
    shell.environment().putAll(environment);
    try {
      Process process = shell.start();
      try (var input = process.getOutputStream()) {
        input.write(script.replace("'" + java + "'", "printf '%s\\0'").getBytes(UTF_8));
      }
      return List.of(new String(process.getInputStream().readAllBytes(), UTF_8).split("\0"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
