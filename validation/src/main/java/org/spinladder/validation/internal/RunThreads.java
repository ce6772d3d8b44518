package org.spinladder.validation.internal;

import java.util.concurrent.ForkJoinPool;
import java.util.function.Predicate;
import org.junit.platform.engine.ConfigurationParameters;
import org.junit.platform.engine.support.hierarchical.ParallelExecutionConfiguration;
import org.junit.platform.engine.support.hierarchical.ParallelExecutionConfigurationStrategy;

/** Gives JUnit's pool the run's number of threads and never more. Named in launcher.properties. */
final class RunThreads implements ParallelExecutionConfigurationStrategy {
  @Override
  public ParallelExecutionConfiguration createConfiguration(ConfigurationParameters prefixed) {
    return new Pool(Settings.ofThisThread().threads());
  }

  private record Pool(int threads) implements ParallelExecutionConfiguration {
    @Override
    public int getParallelism() {
      return threads;
    }

    @Override
    public int getMinimumRunnable() {
      return threads;
    }

    @Override
    public int getMaxPoolSize() {
      return threads;
    }

    @Override
    public int getCorePoolSize() {
      return threads;
    }

    @Override
    public int getKeepAliveSeconds() {
      return 30;
    }

    @Override
    public Predicate<? super ForkJoinPool> getSaturatePredicate() {
      return pool -> true;
    }
  }
}
