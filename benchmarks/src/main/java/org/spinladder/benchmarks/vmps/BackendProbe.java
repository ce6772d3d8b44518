package org.spinladder.benchmarks.vmps;

import org.spinladder.solver.Vmps;

/** Loads the dense library and prints its name. OpenBLAS names its kernel as it loads, if asked. */
public final class BackendProbe {
  private BackendProbe() {}

  public static void main(String[] arguments) {
    System.out.println(Vmps.backend());
  }
}
