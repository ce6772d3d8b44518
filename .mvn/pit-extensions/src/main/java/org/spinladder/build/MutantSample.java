package org.spinladder.build;

import java.util.Collection;
import java.util.SplittableRandom;
import org.pitest.bytecode.analysis.ClassTree;
import org.pitest.mutationtest.build.InterceptorParameters;
import org.pitest.mutationtest.build.InterceptorType;
import org.pitest.mutationtest.build.MutationInterceptor;
import org.pitest.mutationtest.build.MutationInterceptorFactory;
import org.pitest.mutationtest.engine.Mutater;
import org.pitest.mutationtest.engine.MutationDetails;
import org.pitest.plugin.Feature;
import org.pitest.plugin.FeatureParameter;

/**
 * PIT's feature {@code +sample(share[0.05] seed[1])}. Each mutant is kept with that chance and
 * independently of the others, so the share of a sample that is killed has a binomial interval.
 */
public final class MutantSample implements MutationInterceptorFactory {
  private static final FeatureParameter SHARE = FeatureParameter.named("share");
  private static final FeatureParameter SEED = FeatureParameter.named("seed");

  @Override
  public MutationInterceptor createInterceptor(InterceptorParameters parameters) {
    double share = Double.parseDouble(parameters.getString(SHARE).orElse("1"));
    if (!(share > 0 && share <= 1)) {
      throw new IllegalArgumentException("The share of mutants must be above 0 and at most 1.");
    }
    return new Draw(share, parameters.getInteger(SEED).orElse(1));
  }

  @Override
  public Feature provides() {
    return Feature.named("sample")
        .withDescription(description())
        .withParameter(SHARE)
        .withParameter(SEED);
  }

  @Override
  public String description() {
    return "Keeps a seeded random share of the mutants";
  }

  private record Draw(double share, long seed) implements MutationInterceptor {
    @Override
    public Collection<MutationDetails> intercept(
        Collection<MutationDetails> mutants, Mutater mutater) {
      return mutants.stream().filter(this::keeps).toList();
    }

    /** A mutant's lot depends only on the seed and on where it is. */
    private boolean keeps(MutationDetails mutant) {
      long key = (seed << Integer.SIZE) + mutant.getId().toString().hashCode();
      return new SplittableRandom(key).nextDouble() < share;
    }

    @Override
    public InterceptorType type() {
      return InterceptorType.FILTER;
    }

    @Override
    public void begin(ClassTree type) {}

    @Override
    public void end() {}
  }
}
