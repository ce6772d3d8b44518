package org.spinladder.benchmarks.internal;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/**
 * How JMH measures every kernel. Its own profiler would add the harness's allocation to the
 * kernel's, and so could never show that there is none; the bytes are counted around each call.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 10, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 300, timeUnit = TimeUnit.MILLISECONDS)
public abstract class Kernel {
  private final ThreadMXBean jvm = (ThreadMXBean) ManagementFactory.getThreadMXBean();
  private long bytes;
  private long calls;

  @Setup(Level.Iteration)
  public void resetAllocation() {
    bytes = 0;
    calls = 0;
  }

  @Setup(Level.Invocation)
  public void beforeCall() {
    bytes -= jvm.getCurrentThreadAllocatedBytes();
  }

  @TearDown(Level.Invocation)
  public void afterCall() {
    bytes += jvm.getCurrentThreadAllocatedBytes();
    calls++;
  }

  /**
   * Prints the calling thread's heap bytes per call in the last iteration, on a line of its own.
   */
  @TearDown(Level.Trial)
  public void printAllocation() {
    System.out.println();
    new Line().with("allocatedBytes", (double) bytes / calls).print();
  }
}
