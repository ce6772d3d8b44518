package org.spinladder.solver.internal.algorithm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import org.junit.jupiter.api.Test;
import org.spinladder.solver.internal.environment.Environment;
import org.spinladder.solver.internal.linalg.Library;

/** The build runs no JMH, so this is what notices when the solver outgrows its benchmarks. */
final class SiteBenchmarkTest {
  @Test
  void theDavidsonLoopAllocatesNothing() {
    assumeTrue(Library.preferred() == Library.OPENBLAS, "EJML's eigensolver allocates");
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    SiteBenchmark benchmark = new SiteBenchmark();
    benchmark.states = 24;
    benchmark.prepare();
    try {
      // The least of several, since the JVM itself allocates now and then as it compiles.
      long least = Long.MAX_VALUE;
      for (int repetition = 0; repetition < 5; repetition++) {
        long before = threads.getCurrentThreadAllocatedBytes();
        benchmark.davidson();
        least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
      }
      assertThat(least).isZero();
    } finally {
      benchmark.release();
    }
  }

  @Test
  void theStepsRunAgainAndAgainOnAFullBond() {
    SiteBenchmark benchmark = new SiteBenchmark();
    benchmark.states = 24;
    benchmark.prepare();
    try {
      assertThat(benchmark.davidson().toArray()).isEqualTo(benchmark.davidson().toArray());
      for (int repetition = 0; repetition < 2; repetition++) {
        assertThat(benchmark.expanded().ahead().dimension()).isEqualTo(24);
        assertThat(((Environment) benchmark.environment()).bond().dimension()).isEqualTo(24);
      }
    } finally {
      benchmark.release();
    }
  }
}
