package org.spinladder.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.spinladder.benchmarks.internal.Stopwatch;

/** A process that is run to its end, and timed from outside. Immutable. */
record Child(List<String> command, Map<String, String> environment) {
  private static final Duration NO_LIMIT = Duration.ofDays(365);

  /** Java cannot ask for the CPU time of a process that has ended, but a POSIX shell can. */
  private static final List<String> TIMED =
      List.of("/bin/sh", "-c", "\"$@\"; status=$?; times >\"$0\"; exit $status");

  static Child of(Object... words) {
    return new Child(List.of(), Map.of()).with(words);
  }

  /** A main class in a JVM with the flags of this one. */
  static Child java(Class<?> main) {
    return of(
        Path.of(System.getProperty("java.home"), "bin", "java"),
        ManagementFactory.getRuntimeMXBean().getInputArguments(),
        "-cp",
        System.getProperty("java.class.path"),
        main.getName());
  }

  /** Adds arguments; a list gives one for each of its items. */
  Child with(Object... words) {
    List<String> all = new ArrayList<>(command);
    Stream.of(words)
        .<Object>flatMap(word -> word instanceof List<?> list ? list.stream() : Stream.of(word))
        .forEach(word -> all.add(word.toString()));
    return new Child(all, environment);
  }

  Child setting(String variable, Object value) {
    Map<String, String> all = new HashMap<>(environment);
    all.put(variable, value.toString());
    return new Child(command, all);
  }

  Transcript run() {
    return run(NO_LIMIT);
  }

  /** Ends the process, and all that it has started, at the limit. */
  Transcript run(Duration limit) {
    try (Scratch scratch = new Scratch()) {
      Path out = scratch.file("out");
      Path err = scratch.file("err");
      Path times = scratch.file("times");
      List<String> words =
          File.separatorChar == '/' ? of(TIMED, times, command).command() : command;
      ProcessBuilder builder =
          new ProcessBuilder(words).redirectOutput(out.toFile()).redirectError(err.toFile());
      builder.environment().putAll(environment);
      Stopwatch clock = new Stopwatch();
      int status = await(builder.start(), limit);
      return new Transcript(status, clock.seconds(), read(out), read(err), read(times));
    } catch (IOException e) {
      return new Transcript(127, 0, "", String.valueOf(e.getMessage()), "");
    }
  }

  private static int await(Process process, Duration limit) throws IOException {
    Thread onExit = new Thread(() -> end(process));
    Runtime.getRuntime().addShutdownHook(onExit);
    try {
      process.getOutputStream().close();
      boolean ended = process.waitFor(limit.toMillis(), TimeUnit.MILLISECONDS);
      return ended ? process.exitValue() : Transcript.STOPPED;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("The benchmark was interrupted");
    } finally {
      end(process);
      forget(onExit);
    }
  }

  /** A process that died because this JVM is being ended must not be recorded as a failure. */
  private static void forget(Thread hook) {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException exiting) {
      String sentence = "The benchmark was interrupted: go on with --resume.";
      throw new UncheckedIOException(sentence, new IOException(exiting));
    }
  }

  private static void end(Process process) {
    if (process.isAlive()) {
      List<ProcessHandle> descendants = process.descendants().toList();
      process.destroyForcibly();
      descendants.forEach(ProcessHandle::destroyForcibly);
    }
  }

  private static String read(Path file) throws IOException {
    return Files.exists(file) ? new String(Files.readAllBytes(file), UTF_8) : "";
  }
}
