package org.spinladder.runner;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.spinladder.phasediagram.internal.store.Disk;
import org.spinladder.phasediagram.internal.store.Key;
import org.spinladder.phasediagram.internal.store.ResultStore;

/**
 * The results that a runner remembers, and the folder in which they outlive it, if there is one.
 */
final class KeptResults {
  private final Optional<ResultStore> store;
  private final boolean always;
  private final Map<String, ResultStore.Entry> known = new ConcurrentHashMap<>();

  private KeptResults(Optional<ResultStore> store, boolean always) {
    this.store = store;
    this.always = always;
  }

  static KeptResults inMemory() {
    return new KeptResults(Optional.empty(), false);
  }

  /** In a folder, which unless it is {@code always} written serves only long and stopped jobs. */
  static KeptResults in(Path folder, boolean always) {
    return new KeptResults(Optional.of(new ResultStore(new Disk(folder))), always);
  }

  Optional<ResultStore> store() {
    return store;
  }

  boolean always() {
    return always;
  }

  /** What is known of a job. A damaged file is named and set aside. */
  Optional<ResultStore.Entry> find(Key key, Consumer<String> notes) {
    Optional<ResultStore.Entry> entry =
        Optional.ofNullable(known.get(key.name())).or(() -> store.flatMap(s -> s.read(key)));
    if (entry.isEmpty() && store.isPresent() && store.get().isDamaged(key)) {
      notes.accept(store.get().disk().setAside(store.get().path(key)));
    }
    return entry;
  }

  void remember(Key key, ResultStore.Entry entry) {
    known.put(key.name(), entry);
  }
}
