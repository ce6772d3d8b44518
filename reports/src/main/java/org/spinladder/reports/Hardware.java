package org.spinladder.reports;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** The machine, as far as this process may use it. */
final class Hardware {
  private Hardware() {}

  /** Such as {@code AMD EPYC 9654, 2 logical cores, 24 GiB}. */
  static String description() {
    int cores = Runtime.getRuntime().availableProcessors();
    return processor().orElse("unknown processor")
        + (", " + cores + (cores == 1 ? " logical core" : " logical cores"))
        + memory();
  }

  private static Optional<String> processor() {
    String system = System.getProperty("os.name");
    if (system.startsWith("Windows")) {
      return Optional.ofNullable(System.getenv("PROCESSOR_IDENTIFIER"));
    }
    if (system.startsWith("Mac")) {
      return ShortAnswer.of("/usr/sbin/sysctl", "-n", "machdep.cpu.brand_string");
    }
    try (Stream<String> lines = Files.lines(Path.of("/proc/cpuinfo"))) {
      return lines
          .filter(line -> line.startsWith("model name"))
          .map(line -> line.substring(line.indexOf(':') + 1).strip())
          .findFirst();
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  /** A trimmed runtime may lack the module that knows it. */
  private static String memory() {
    return ModuleLayer.boot().findModule("jdk.management").isPresent()
            && ManagementFactory.getOperatingSystemMXBean() instanceof OperatingSystemMXBean system
        ? ", " + Decimals.rounded(system.getTotalMemorySize() / 0x1p30, 3) + " GiB"
        : "";
  }
}
