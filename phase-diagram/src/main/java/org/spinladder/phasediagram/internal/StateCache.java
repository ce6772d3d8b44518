package org.spinladder.phasediagram.internal;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.spinladder.model.infinite.Filling;
import org.spinladder.model.infinite.InfiniteEngine;
import org.spinladder.model.infinite.InfiniteSystem;
import org.spinladder.model.infinite.UniformState;

/** An engine that remembers its refinements, so that the parts of one analysis share states. */
public final class StateCache implements InfiniteEngine {
  private record Problem(InfiniteSystem system, Filling filling) {}

  private final InfiniteEngine engine;
  private final Map<Problem, Series> known = new ConcurrentHashMap<>();

  public StateCache(InfiniteEngine engine) {
    this.engine = engine;
  }

  @Override
  public UniformState solve(InfiniteSystem system, Filling filling) {
    return engine.solve(system, filling);
  }

  @Override
  public Iterator<UniformState> refine(InfiniteSystem system, Filling filling) {
    Series series =
        known.computeIfAbsent(
            new Problem(system, filling), unused -> new Series(engine.refine(system, filling)));
    return new Iterator<>() {
      private int index;

      @Override
      public boolean hasNext() {
        return series.has(index);
      }

      @Override
      public UniformState next() {
        return series.get(index++);
      }
    };
  }

  private static final class Series {
    private final Iterator<UniformState> source;
    private final List<UniformState> states = new ArrayList<>();

    Series(Iterator<UniformState> source) {
      this.source = source;
    }

    synchronized boolean has(int index) {
      return index < states.size() || source.hasNext();
    }

    synchronized UniformState get(int index) {
      while (states.size() <= index) {
        states.add(source.next());
      }
      return states.get(index);
    }
  }
}
