package org.spinladder.runner.internal.slurm;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.spinladder.model.RefusedException;
import org.spinladder.runner.internal.slurm.Clients.Answer;

/** What we ask of Slurm, and how its answers are read. */
record Cluster(Clients clients, JobSettings settings, Consumer<String> notes) {
  /** Whatever the cluster allows, more jobs than this only burden its scheduler. */
  private static final int MOST_JOBS = 10_000;

  private static final Pattern ARRAY_LIMIT =
      Pattern.compile("(?:MaxArraySize|max_array_tasks)\\s*=\\s*(\\d{1,9})");
  private static final Pattern JOB_ID = Pattern.compile("(\\d+)(?:;(\\S+))?");
  private static final Pattern SUBMIT_LIMIT = Pattern.compile("SubmitJob|job submit limit");

  /** What a trial says while the nodes are drained or down, although a job would be queued. */
  private static final Pattern NO_NODE_NOW =
      Pattern.compile(
          "node configuration is not available|Required node not available|nodes are busy"
              + "|partition (configuration )?not available|Nodes required for job are");

  private static final Pattern CORES_AND_MEMORY = Pattern.compile("(\\d{1,9}) (\\d{1,18})");

  /**
   * An array in the queue.
   *
   * @param cluster its cluster, if sbatch has sent it to another than the local one
   */
  record Job(String id, Optional<String> cluster) {}

  /** The most jobs that one array may have. */
  int largestArray() {
    Answer config = clients.run("scontrol", List.of("show", "config"), line -> {});
    if (!config.succeeded()) {
      throw failure("scontrol", config);
    }
    int largest =
        ARRAY_LIMIT
            .matcher(config.text())
            .results()
            .map(found -> Integer.valueOf(found.group(1)))
            .reduce(MOST_JOBS, Math::min);
    if (largest == 0) {
      throw new RefusedException("This cluster allows no job arrays: its MaxArraySize is 0.");
    }
    return Math.min(largest, settings.maxJobs());
  }

  /**
   * The largest array, up to {@code wanted} jobs, that Slurm would take now. Each job counts
   * against MaxSubmitJobs and its kin, of every association and QOS that applies, beside the jobs
   * already queued. Only Slurm knows that sum, so this bisects with trials that submit nothing.
   *
   * @throws RefusedException if it would take none, as for an unknown partition
   */
  int room(int wanted) {
    if (wouldTake(wanted)) {
      return wanted;
    }
    int taken = 0;
    int refused = wanted;
    while (refused - taken > 1) {
      int jobs = (taken + refused) / 2;
      if (wouldTake(jobs)) {
        taken = jobs;
      } else {
        refused = jobs;
      }
    }
    return taken;
  }

  /** Queues an array with its logs beside the script. It is empty if a smaller one may succeed. */
  Optional<Job> submit(int jobs, Path script) {
    List<String> flags = new ArrayList<>(settings.forSbatch(jobs));
    flags.addAll(List.of("--parsable", "--output=%A_%a.log", "--open-mode=append"));
    flags.addAll(List.of("--chdir=" + script.getParent(), script.toString()));
    Answer answer = clients.run("sbatch", flags, this::passOn);
    if (exceedsLimit(answer, jobs)) {
      return Optional.empty();
    }
    return Optional.of(
        answer.lines().stream()
            .map(JOB_ID::matcher)
            .filter(match -> answer.succeeded() && match.matches())
            .map(Cluster::job)
            .findFirst()
            .orElseThrow(() -> failure("sbatch", answer)));
  }

  /** The state and the reason of each of an array's jobs in the queue, such as PENDING Priority. */
  Answer queue(Job job) {
    List<String> flags = new ArrayList<>(List.of("--noheader", "--all", "--format=%T %r"));
    flags.add("--jobs=" + job.id());
    job.cluster().ifPresent(name -> flags.add("--clusters=" + name));
    Answer answer = clients.run("squeue", flags, line -> {});
    if (answer.text().contains("Invalid job id")) {
      return new Answer(true, List.of()); // Slurm forgets a job some minutes after its end.
    }
    return new Answer(
        answer.succeeded(),
        answer.lines().stream()
            .filter(line -> !answer.succeeded() || line.matches("[A-Z_]+ .*"))
            .toList());
  }

  private boolean wouldTake(int jobs) {
    List<String> flags = new ArrayList<>(settings.forSbatch(jobs));
    flags.addAll(List.of("--test-only", "--wrap=true"));
    Answer trial = clients.run("sbatch", flags, line -> {});
    if (exceedsLimit(trial, jobs)) {
      return false;
    }
    if (!trial.succeeded()) {
      if (!NO_NODE_NOW.matcher(trial.text()).find()) {
        throw failure("sbatch", trial);
      }
      requireLargeEnoughNode();
    }
    return true;
  }

  /** A trial has the same words for a job that fits no node, and Slurm may queue that for ever. */
  private void requireLargeEnoughNode() {
    List<String> flags = new ArrayList<>(List.of("--noheader", "--exact", "--format=%c %m"));
    flags.add(settings.partition() == null ? "--all" : "--partition=" + settings.partition());
    List<Matcher> nodes =
        clients.run("sinfo", flags, line -> {}).lines().stream()
            .map(line -> CORES_AND_MEMORY.matcher(line.strip()))
            .filter(Matcher::matches)
            .toList();
    long megabytes = Objects.requireNonNullElse(settings.megabytes(), 0L);
    Predicate<Matcher> fits =
        node ->
            Integer.parseInt(node.group(1)) >= settings.threads()
                && Long.parseLong(node.group(2)) >= megabytes;
    if (!nodes.isEmpty() && nodes.stream().noneMatch(fits)) {
      throw new RefusedException(
          "No node is large enough for a job of %s%s: ask for less, or for another partition."
              .formatted(
                  settings.threads() == 1 ? "1 thread" : settings.threads() + " threads",
                  megabytes > 0 ? " and " + megabytes + " MB" : ""));
    }
  }

  private static boolean exceedsLimit(Answer answer, int jobs) {
    boolean exceeds = !answer.succeeded() && SUBMIT_LIMIT.matcher(answer.text()).find();
    if (exceeds && jobs == 1) {
      throw new RefusedException(
          "Slurm's limits leave no room for even one job (%s).".formatted(answer.text()));
    }
    return exceeds;
  }

  private void passOn(String line) {
    if (!JOB_ID.matcher(line).matches()) {
      notes.accept(line);
    }
  }

  private static Job job(Matcher id) {
    return new Job(id.group(1), Optional.ofNullable(id.group(2)));
  }

  private static RefusedException failure(String program, Answer answer) {
    return new RefusedException("Slurm's %s failed (%s).".formatted(program, answer.text()));
  }
}
