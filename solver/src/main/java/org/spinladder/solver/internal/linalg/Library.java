package org.spinladder.solver.internal.linalg;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;

/** The dense libraries that the solver can run on. */
public enum Library {
  OPENBLAS("OpenBLAS"),
  EJML("EJML");

  private static final AtomicBoolean REQUESTED = new AtomicBoolean();

  private final String title;

  Library(String title) {
    this.title = title;
  }

  /** OpenBLAS, unless it does not load or {@code -Dspinladder.blas=ejml} is given. */
  public static Library preferred() {
    return "ejml".equalsIgnoreCase(System.getProperty("spinladder.blas")) || !OPENBLAS.available()
        ? EJML
        : OPENBLAS;
  }

  /** Does some work while another thread loads the preferred library, which takes a while once. */
  public static <T> T loadDuring(Supplier<T> work) {
    if (REQUESTED.compareAndSet(false, true)) {
      new Thread(Library::preferred, "dense-library-loader").start();
    }
    try {
      return work.get();
    } finally {
      // Waits also after a failure, so that the process never exits in the middle of the loading.
      preferred();
    }
  }

  /** Whether it can run on this machine. */
  public boolean available() {
    return this == EJML || Natives.LOADED.isPresent();
  }

  Backend open() {
    return this == OPENBLAS && available()
        ? new OpenBlas(Natives.LOADED.orElseThrow().routines().get())
        : new Ejml();
  }

  @Override
  public String toString() {
    return this == OPENBLAS ? Natives.LOADED.map(NativeLoader.Loaded::title).orElse(title) : title;
  }

  /** Loads on first use, so that a failure is told once. */
  private static final class Natives {
    static final Optional<NativeLoader.Loaded> LOADED = NativeLoader.load(System.err::println);
  }
}
