package org.spinladder.solver.internal.linalg;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.spinladder.solver.Vmps;

/** A JVM loads its library once, so most of these start a new one. */
@EnabledOnOs(OS.LINUX)
final class NativeLoaderTest {
  private static final String CLASS_PATH = System.getProperty("java.class.path");

  /** Asks twice, so that a second warning would show. */
  static final class Probe {
    private Probe() {}

    public static void main(String[] args) {
      System.out.println(Vmps.backend());
      System.out.println(Vmps.backend());
    }
  }

  @Test
  void anOldGlibcIsNamed() {
    Throwable failure =
        new UnsatisfiedLinkError("no jniopenblas_nolapack in java.library.path: /usr/lib")
            .initCause(
                new UnsatisfiedLinkError(
                    "libjniopenblas_nolapack.so: /lib64/libc.so.6: version `GLIBC_2.34' not found"
                        + " (required by libjniopenblas_nolapack.so)"));
    assertThat(NativeLoader.warning("", failure))
        .contains("needs glibc 2.34", "EJML", "SPINLADDER_OPENBLAS");
  }

  @Test
  void aPlatformWithoutABuildIsToldOnce() throws IOException {
    List<String> portable =
        Stream.of(CLASS_PATH.split(File.pathSeparator, -1))
            .filter(entry -> !entry.matches(".*-linux-\\w+\\.jar"))
            .toList();
    List<String> lines = probe(String.join(File.pathSeparator, portable), Map.of());
    assertThat(lines).hasSize(3).endsWith("EJML", "EJML");
    assertThat(lines.get(0)).contains("no build for Linux", "slower EJML");
  }

  @Test
  void aNamedLibraryThatIsMissingIsToldOnce() throws IOException {
    List<String> lines = probe(CLASS_PATH, Map.of("SPINLADDER_OPENBLAS", "/absent/libopenblas.so"));
    assertThat(lines).hasSize(3).endsWith("EJML", "EJML");
    assertThat(lines.get(0)).contains("/absent/libopenblas.so did not load", "No such file");
  }

  @Test
  void thePropertyNamesALibraryAndWinsOverTheVariable() throws IOException {
    assumeTrue(Library.OPENBLAS.available(), "OpenBLAS does not load here");
    String mapped =
        Files.readAllLines(Path.of("/proc/self/maps")).stream()
            .filter(line -> line.matches(".*/libopenblas[^/]*"))
            .findFirst()
            .orElseThrow();
    String property = "-Dspinladder.openblas=" + mapped.substring(mapped.indexOf('/'));
    assertThat(probe(CLASS_PATH, Map.of("SPINLADDER_OPENBLAS", "/absent"), property))
        .hasSize(2)
        .allMatch(line -> line.matches("system OpenBLAS \\d+\\.\\d+\\.\\d+"));
  }

  @Test
  void ejmlOnRequestNeedsNoWarning() throws IOException {
    assertThat(
            probe(CLASS_PATH, Map.of("SPINLADDER_OPENBLAS", "/absent"), "-Dspinladder.blas=ejml"))
        .containsExactly("EJML", "EJML");
  }

  /** Both streams, without the JVM's own notices. */
  private static List<String> probe(
      String classPath, Map<String, String> environment, String... flags) throws IOException {
    ProcessBuilder java =
        new ProcessBuilder(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    java.command().addAll(List.of(flags));
    java.command().addAll(List.of("-cp", classPath, Probe.class.getName()));
    java.environment().remove("SPINLADDER_OPENBLAS");
    java.environment().putAll(environment);
    try (var output = java.redirectErrorStream(true).start().getInputStream()) {
      return new String(output.readAllBytes(), UTF_8)
          .lines()
          .filter(line -> !line.isBlank() && !line.matches("(WARNING:|Picked up|NOTE:).*"))
          .toList();
    }
  }
}
