package org.spinladder.solver.internal.linalg;

/** The dense libraries that the solver can run on. */
public enum Library {
  OPENBLAS("OpenBLAS"),
  EJML("EJML");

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
