package org.spinladder.phasediagram.internal.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class ClaimsTest {
  @Test
  void workThatIsClaimedIsLeftUntilItsOwnerIsDone(@TempDir Path folder) {
    List<String> done = new ArrayList<>();
    try (Claims claims = new Claims(new Disk(folder))) {
      claims.await(
          "a",
          () -> {
            assertThat(claims.attempt("a", () -> done.add("a, meanwhile"))).isFalse();
            assertThat(claims.attempt("b", () -> done.add("b"))).isTrue();
          });
      assertThat(claims.attempt("a", () -> done.add("a, afterwards"))).isTrue();
    }
    assertThat(done).containsExactly("b", "a, afterwards");
  }
}
