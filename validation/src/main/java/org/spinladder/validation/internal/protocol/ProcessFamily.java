package org.spinladder.validation.internal.protocol;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Pattern;

/**
 * A process and all that it starts. A descendant is remembered once it has been seen, since it
 * leaves the tree when its parent dies. On Linux one that was never seen is known by a mark that it
 * has inherited in its environment.
 */
final class ProcessFamily {
  private static final String MARK = "SPIN_LADDER_SOLVER_RUN";
  private static final Pattern RESIDENT = Pattern.compile("VmRSS:\\s*(\\d+) kB");
  private static final int MOST_ROUNDS = 20;
  private static final long MILLIS_TO_DIE = 25;

  private final String mark = UUID.randomUUID().toString();
  private final Set<ProcessHandle> members = new LinkedHashSet<>();
  private final Process head;
  private final Instant started;

  ProcessFamily(ProcessBuilder builder) throws IOException {
    builder.environment().put(MARK, mark);
    head = builder.start();
    started = start(head.toHandle());
    members.add(head.toHandle());
  }

  Process head() {
    return head;
  }

  /** Takes note of the present descendants. */
  synchronized void survey() {
    members.removeIf(member -> !member.isAlive());
    head.descendants().forEach(members::add);
  }

  /** The memory that the known members hold; zero where the system does not tell. */
  synchronized long residentBytes() {
    return members.stream()
        .map(member -> RESIDENT.matcher(procFile(member, "status")))
        .mapToLong(match -> match.find() ? 1024 * Long.parseLong(match.group(1)) : 0)
        .sum();
  }

  /** The processor time that the known members have used. */
  synchronized Duration cpuTime() {
    return members.stream()
        .map(member -> member.info().totalCpuDuration().orElse(Duration.ZERO))
        .reduce(Duration.ZERO, Duration::plus);
  }

  /** Kills every member, in rounds, because one may start another as it is being killed. */
  synchronized void kill() {
    for (int round = 0; round < MOST_ROUNDS; round++) {
      ProcessHandle.allProcesses().filter(this::bearsTheMark).forEach(members::add);
      members.removeIf(member -> !member.isAlive() || isZombie(member));
      if (members.isEmpty()) {
        return;
      }
      List.copyOf(members).forEach(member -> member.descendants().forEach(members::add));
      members.forEach(ProcessHandle::destroyForcibly);
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(MILLIS_TO_DIE));
    }
  }

  /** Only a process that is younger than the head is looked at. */
  private boolean bearsTheMark(ProcessHandle process) {
    return !start(process).isBefore(started)
        && procFile(process, "environ").contains(MARK + "=" + mark);
  }

  private static Instant start(ProcessHandle process) {
    return process.info().startInstant().orElse(Instant.MIN);
  }

  private static boolean isZombie(ProcessHandle process) {
    return procFile(process, "status").contains("State:\tZ");
  }

  private static String procFile(ProcessHandle process, String name) {
    try {
      return Files.readString(Path.of("/proc", Long.toString(process.pid()), name), ISO_8859_1);
    } catch (IOException e) {
      return ""; // it has ended, it is another user's, or this is not Linux
    }
  }
}
