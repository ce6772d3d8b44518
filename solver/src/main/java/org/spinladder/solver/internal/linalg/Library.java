package org.spinladder.solver.internal.linalg;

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
    return "ejml".equalsIgnoreCase(System.getProperty("spinladder.blas")) || !Natives.LOADED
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
    return this == EJML || Natives.LOADED;
  }

  Backend open() {
    return this == OPENBLAS && Natives.LOADED ? new OpenBlas() : new Ejml();
  }

  @Override
  public String toString() {
    return title;
  }

  /** Loads on first use. */
  private static final class Natives {
    static final boolean LOADED = load();

    private static boolean load() {
      try {
        OpenBlas.load();
        return true;
      } catch (LinkageError unavailable) {
        return false;
      }
    }
  }
}
