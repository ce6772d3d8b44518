package org.spinladder.phasediagram.internal.store;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spinladder.model.RefusedException;

final class DiskTest {
  @Test
  void aFileInThePlaceOfAFolderIsNamedAsTheCause(@TempDir Path folder) throws IOException {
    Path tasks = Files.createFile(folder.resolve("tasks"));
    assertThatThrownBy(() -> new Disk(folder).write(tasks.resolve("one.json"), new byte[1]))
        .isInstanceOf(RefusedException.class)
        .hasMessageContaining("(a file is in the way)");
  }
}
