package org.spinladder.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the real script in a small checkout, with stand-ins for Maven and Java. */
@DisabledOnOs(OS.WINDOWS)
final class LauncherTest {
  private static final String JVM_SCRIPT = "src/main/sh/jvm.sh";
  private static final String MODULES =
      "cli model solver exact-diag perturbation phase-diagram runner reports validation benchmarks";

  private final Map<String, String> environment = new HashMap<>();
  @TempDir Path home;
  private Path checkout;
  private Path launcher;

  @BeforeEach
  void makeCheckout() throws IOException {
    checkout = home.resolve("my spin ladder");
    launcher = script(checkout.resolve("ladder"), Files.readString(Path.of("../ladder")));
    write(checkout.resolve("cli/" + JVM_SCRIPT), Files.readString(Path.of(JVM_SCRIPT)));
    write(checkout.resolve("pom.xml"), "");
    for (String module : MODULES.split(" ", -1)) {
      write(checkout.resolve(module + "/pom.xml"), "");
      write(checkout.resolve(module + "/src/main/A.java"), "");
    }
    script(
        home.resolve("bin/mvn"),
        """
        #!/bin/sh
        echo compiling
        for m in %s; do mkdir -p $m/target; cp $m/src/main/A.java $m/target/$m-0.1.0.jar; done
        echo "$PWD/pom.xml" >cli/target/libraries
        """
            .formatted(MODULES));
    script(home.resolve("jdk/bin/java"), "#!/bin/sh\nprintf '%s\\n' \"$@\"\nexit ${STATUS:-0}\n");
    script(home.resolve("jdk/bin/javac"), "");
    write(home.resolve("jdk/release"), "JAVA_VERSION=\"17.0.1\"\n");
    environment.put("JAVA_HOME", home.resolve("jdk").toString());
    environment.put("PATH", home.resolve("bin") + ":" + System.getenv("PATH"));
  }

  @Test
  void buildsOnFirstUseAndAfterAChangeOnly() throws Exception {
    Invocation first = launch();
    assertThat(first.err()).contains("compiling");
    assertThat(first.text()).doesNotContain("compiling");
    assertThat(launch().err()).isEmpty();

    // As when an archive is unpacked: new content with an old date.
    Path source = write(checkout.resolve("solver/src/main/A.java"), "changed");
    Files.setLastModifiedTime(source, FileTime.fromMillis(0));
    assertThat(launch().err()).contains("compiling");
    assertThat(launch().err()).isEmpty();
  }

  @Test
  void passesArgumentsAndTheExitCodeThroughALink() throws Exception {
    launcher = Files.createSymbolicLink(home.resolve("bin/ladder"), launcher);
    environment.put("STATUS", "1");
    assertThat(launch("curve", "--out", "a b", "*", "").exitsWith(1).out())
        .endsWith("org.spinladder.cli.Main\ncurve\n--out\na b\n*\n\n");
  }

  @Test
  void sizesTheHeapFromTheMachineUnlessTheUserDoes() throws Exception {
    assertThat(launch().text()).contains("-XX:MaxRAMPercentage");
    environment.put("JAVA_OPTS", "-Xmx64m -Da=b");
    assertThat(launch().text()).contains("-Xmx64m\n-Da=b\n").doesNotContain("MaxRAMPercentage");
  }

  @Test
  void refusesAnOldJava() throws Exception {
    write(home.resolve("jdk/release"), "JAVA_VERSION=\"11.0.2\"\n");
    assertThat(launch().refusal()).contains("Java 17 or later", "11.0.2");
  }

  @Test
  void runsNothingAfterAFailedBuild() throws Exception {
    script(home.resolve("bin/mvn"), "#!/bin/sh\nexit 1\n");
    Invocation failed = launch().exitsWith(2);
    assertThat(failed.out()).isEmpty();
    assertThat(failed.err()).contains("The build failed");
    assertThat(checkout.resolve("target/launcher")).isEmptyDirectory();
  }

  private Invocation launch(String... args) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(launcher.toString()));
    command.addAll(List.of(args));
    Path err = home.resolve("err");
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(home.toFile()).redirectError(err.toFile());
    builder.environment().clear();
    builder.environment().putAll(environment);
    Process process = builder.start();
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Invocation(process.waitFor(), out, Files.readString(err));
  }

  private static Path script(Path file, String text) throws IOException {
    return Files.setPosixFilePermissions(
        write(file, text), PosixFilePermissions.fromString("rwx------"));
  }

  private static Path write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }
}
