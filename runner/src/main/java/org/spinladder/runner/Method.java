package org.spinladder.runner;

import java.util.Locale;

/** The engine for a sector of a finite ladder. */
public enum Method {
  /** Whichever is cheaper. */
  AUTO,
  /** Variational matrix-product states. */
  VMPS,
  /** Exact diagonalization. */
  ED;

  /** The name in lower case. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
