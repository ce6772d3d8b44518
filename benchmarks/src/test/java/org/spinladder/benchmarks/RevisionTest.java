package org.spinladder.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spinladder.model.RefusedException;

/** In a small repository whose launcher only writes down that it ran. */
@DisabledOnOs(OS.WINDOWS)
final class RevisionTest {
  @TempDir Path home;
  private Setup setup;

  @BeforeEach
  void commitOneLauncherAndEditIt() throws IOException {
    assumeTrue(git("init").succeeded(), "git is not installed");
    writeLauncher("old");
    git("add", "ladder");
    git(
        "-c",
        "user.name=test",
        "-c",
        "user.email=test@example.org",
        "-c",
        "commit.gpgsign=false",
        "commit",
        "-m",
        "Old");
    List<String> ladder = List.of(writeLauncher("new").toString());
    setup = new Setup(ladder, home, 1, 1, 4, Duration.ofMinutes(1));
  }

  @Test
  void buildsTheRevisionAndTakesTurnsWithTheWorkTree() throws IOException {
    List<Trial> trials = Revision.named("HEAD", setup).trials(List.of(Part.STARTUP), note -> {});
    assertThat(trials).allMatch(trial -> trial.run().get().status() == Reading.Status.DONE);
    // The first run builds, and is not timed.
    assertThat(Files.readString(home.resolve("log")))
        .isEqualTo("old old new new old old new new old ");
  }

  @ParameterizedTest
  @ValueSource(strings = {"no-such-branch", "--all", "HEAD; true", "HEAD..HEAD", ""})
  void refusesWhatIsNoCommit(String name) {
    assertThatThrownBy(() -> Revision.named(name, setup))
        .isInstanceOf(RefusedException.class)
        .hasMessageContaining("names no commit");
  }

  private Path writeLauncher(String word) throws IOException {
    String script = "#!/bin/sh\nprintf '" + word + " ' >>'" + home.resolve("log") + "'\n";
    return Files.setPosixFilePermissions(
        Files.writeString(home.resolve("ladder"), script),
        PosixFilePermissions.fromString("rwx------"));
  }

  private Transcript git(Object... words) {
    return Child.of("git", "-C", home).with(words).run();
  }
}
