package org.spinladder.runner.internal.slurm;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.net.URI;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The shell script that each job of an array runs.
 *
 * <p>The solver holds its native memory below the largest heap, so the heap gets half of what the
 * JVM itself leaves of the allocation. Only the job knows that allocation, since it may be a
 * default of the partition. Where Slurm allots no memory, a job takes the part of the machine's, or
 * of its cgroup's, that its cores are of the node's.
 */
record JobScript(Path scanFile, Path out, int threads, long seed, Shares shares) {
  /** Classes, compiled code and libraries, in MB. */
  private static final int JVM_OVERHEAD = 128;

  /** A thread's stack and its buffer in OpenBLAS, in MB. */
  private static final int THREAD_OVERHEAD = 32;

  /** Below this many MB, Java could not even say that it lacks memory. */
  private static final int SMALLEST_HEAP = 32;

  /** The choice of the dense library holds for the jobs too. */
  private static final List<String> PROPERTIES = List.of("spinladder.blas", "spinladder.openblas");

  private static final String TEMPLATE =
      """
      #!/bin/sh
      # The heap is half of the job's memory, after Java's own. The rest is for native memory.
      cores=${SLURM_CPUS_ON_NODE:-%1$s}
      memory=${SLURM_MEM_PER_NODE:-$((${SLURM_MEM_PER_CPU:-0} * cores))}
      if [ "$memory" -gt 0 ]; then
        heap=$(((memory - %2$s) / 2))
        heap=-Xmx$((heap < %3$s ? %3$s : heap))m
      else
        permille=$((400 * cores / $(getconf _NPROCESSORS_ONLN)))
        permille=$((permille > 400 ? 400 : permille < 1 ? 1 : permille))
        heap=-XX:MaxRAMPercentage=$((permille / 10)).$((permille %% 10))
      fi
      # The shares of the scan, one for each index of the array.
      set -- %4$s
      shift "$SLURM_ARRAY_TASK_ID"
      exec %5$s "$heap" %6$s "$1" %7$s
      """;

  String text() {
    return TEMPLATE.formatted(
        threads,
        JVM_OVERHEAD + THREAD_OVERHEAD * threads,
        SMALLEST_HEAP,
        shares.due().stream().map(String::valueOf).collect(joining(" ")),
        quoted(Path.of(System.getProperty("java.home"), "bin", "java")),
        arguments().stream().map(JobScript::quoted).collect(joining(" ")),
        shares.count());
  }

  private List<Object> arguments() {
    List<Object> words = new ArrayList<>(List.of("-XX:+UseSerialGC", "-cp", classPath()));
    PROPERTIES.stream()
        .filter(name -> System.getProperty(name) != null)
        .forEach(name -> words.add("-D" + name + "=" + System.getProperty(name)));
    words.add(SlurmJob.class.getName());
    words.addAll(List.of(scanFile.toAbsolutePath(), out.toAbsolutePath(), threads, seed));
    return words;
  }

  /** Under a tool such as Maven's exec:java, the JVM's own class path holds only the tool. */
  private static String classPath() {
    Stream<Path> loaded =
        JobScript.class.getClassLoader() instanceof URLClassLoader loader
            ? Stream.of(loader.getURLs())
                .filter(url -> url.getProtocol().equals("file"))
                .map(url -> Path.of(URI.create(url.toString().replace(" ", "%20"))))
            : Stream.of();
    Stream<Path> given =
        Stream.of("java.class.path", "jdk.module.path")
            .map(name -> System.getProperty(name, ""))
            .flatMap(Pattern.compile(File.pathSeparator)::splitAsStream)
            .filter(entry -> !entry.isEmpty())
            .map(Path::of);
    return Stream.concat(loaded, given)
        .map(entry -> entry.toAbsolutePath().toString())
        .collect(joining(File.pathSeparator));
  }

  private static String quoted(Object word) {
    return "'" + word.toString().replace("'", "'\\''") + "'";
  }
}
