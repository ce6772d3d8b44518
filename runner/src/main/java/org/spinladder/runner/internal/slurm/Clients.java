package org.spinladder.runner.internal.slurm;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Consumer;
import org.spinladder.model.RefusedException;

/**
 * Runs Slurm's programs. They can hang for minutes on a busy controller, so their lines are passed
 * on as they come, and an interrupt ends the wait.
 *
 * @param prefix what stands before a program's name: nothing for the PATH, or a folder
 */
record Clients(String prefix) {
  static final Clients ON_PATH = new Clients("");

  /** How a program ended, and what it wrote to either stream. */
  record Answer(boolean succeeded, List<String> lines) {
    String text() {
      return String.join(" ", lines).strip().replaceAll("\\s+", " ");
    }
  }

  Answer run(String program, List<String> arguments, Consumer<String> listener) {
    Process process = start(program, arguments);
    BlockingQueue<Optional<String>> output = new LinkedBlockingQueue<>();
    Thread reader = new Thread(() -> read(process, output), program + " output");
    reader.setDaemon(true);
    reader.start();
    try {
      List<String> lines = new ArrayList<>();
      for (Optional<String> line = output.take(); line.isPresent(); line = output.take()) {
        lines.add(line.get());
        listener.accept(line.get());
      }
      return new Answer(process.waitFor() == 0, lines);
    } catch (InterruptedException e) {
      throw cancellation();
    } finally {
      process.destroy();
    }
  }

  /** To be thrown for an {@link InterruptedException}. */
  static CancellationException cancellation() {
    Thread.currentThread().interrupt();
    return new CancellationException("The wait for Slurm was interrupted.");
  }

  private Process start(String program, List<String> arguments) {
    ProcessBuilder builder = new ProcessBuilder(prefix + program).redirectErrorStream(true);
    builder.command().addAll(arguments);
    // A user's filters would hide our jobs, and sbatch must return once it has submitted them.
    builder.environment().keySet().removeIf(name -> name.matches("SQUEUE_.*|SINFO_.*|SBATCH_WAIT"));
    try {
      return builder.start();
    } catch (IOException e) {
      throw new RefusedException(
          "A scan through Slurm needs its " + program + ", which could not be started here.");
    }
  }

  /** Queues each line that is not blank, and then an empty value. */
  private static void read(Process process, BlockingQueue<Optional<String>> output) {
    try (BufferedReader reader = process.inputReader(UTF_8)) {
      for (String line = reader.readLine(); line != null; line = reader.readLine()) {
        if (!line.isBlank()) {
          output.add(Optional.of(line));
        }
      }
    } catch (IOException e) {
      output.add(Optional.of("The rest of the answer could not be read."));
    } finally {
      output.add(Optional.empty());
    }
  }
}
