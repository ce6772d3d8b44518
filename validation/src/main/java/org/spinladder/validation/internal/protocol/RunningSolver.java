package org.spinladder.validation.internal.protocol;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.time.Duration;
import java.util.OptionalInt;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;

/** One start of a solver's command, with its three streams. It does not outlive this JVM. */
final class RunningSolver {
  /** For a process to end by itself, and for the last of its stderr to arrive. */
  private static final Duration GRACE = Duration.ofSeconds(1);

  final ProcessFamily family;
  final OutputLines output;
  private final Process process;
  private final ErrorTail errors;
  private final Thread outputReader;
  private final Thread errorReader;
  private final Thread onShutdown;

  /** A write blocks once a solver that does not read has let its pipe fill up. */
  private final ExecutorService writer = Executors.newSingleThreadExecutor(RunningSolver::daemon);

  RunningSolver(ShellCommand command) throws IOException {
    family = new ProcessFamily(command.builder());
    onShutdown = new Thread(family::kill);
    Runtime.getRuntime().addShutdownHook(onShutdown);
    process = family.head();
    output = new OutputLines(process.getInputStream());
    errors = new ErrorTail(process.getErrorStream());
    outputReader = daemon(output);
    errorReader = daemon(errors);
    outputReader.start();
    errorReader.start();
  }

  void send(String line) {
    writer.execute(() -> write(line + "\n"));
  }

  void closeInput() {
    if (!writer.isShutdown()) {
      writer.execute(this::closeStream);
      writer.shutdown();
    }
  }

  boolean isAlive() {
    return process.isAlive();
  }

  /** Empty if the process does not end within a moment. */
  OptionalInt awaitExit() throws InterruptedException {
    return process.waitFor(GRACE.toMillis(), TimeUnit.MILLISECONDS)
        ? OptionalInt.of(process.exitValue())
        : OptionalInt.empty();
  }

  String stderr() {
    return errors.text();
  }

  /** Kills what is left of the solver, and waits for the rest of its stderr. */
  void kill() {
    family.kill();
    closeInput();
    outputReader.interrupt();
    try {
      Runtime.getRuntime().removeShutdownHook(onShutdown);
      errorReader.join(GRACE.toMillis());
    } catch (IllegalStateException e) {
      // The JVM is shutting down, so the hook has run.
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void write(String text) {
    try {
      process.getOutputStream().write(text.getBytes(UTF_8));
      process.getOutputStream().flush();
    } catch (IOException e) {
      // The solver has ended, which the wait for its answer reports.
    }
  }

  private void closeStream() {
    try {
      process.getOutputStream().close();
    } catch (IOException e) {
      // The solver has ended already.
    }
  }

  private static Thread daemon(Runnable task) {
    Thread thread = new Thread(task, "solver stream");
    thread.setDaemon(true);
    return thread;
  }
}
