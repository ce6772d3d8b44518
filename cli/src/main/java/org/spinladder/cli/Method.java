package org.spinladder.cli;

import java.util.Locale;

/** The engine that is asked for. */
enum Method {
  AUTO,
  VMPS,
  ED;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
