package org.spinladder.solver.internal.linalg;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.lang.reflect.Proxy;
import java.util.Set;
import org.junit.jupiter.api.condition.OS;

/** Every route to dense algebra. One that this machine lacks skips its tests. */
enum TestedBackend {
  EJML,
  OPENBLAS,
  /** The binding for a system's library, aimed at the bundled one, which is loaded already. */
  OPENBLAS_THROUGH_JNA,
  OPENBLAS_WHERE_DIVIDE_AND_CONQUER_FAILS,
  JNA_WHERE_DIVIDE_AND_CONQUER_FAILS;

  Backend open() {
    assumeTrue(this == EJML || Library.OPENBLAS.toString().equals("OpenBLAS"));
    assumeTrue(this == EJML || Library.OPENBLAS.available(), "OpenBLAS does not load here");
    return switch (this) {
      case EJML -> new Ejml();
      case OPENBLAS -> Library.OPENBLAS.open();
      case OPENBLAS_THROUGH_JNA -> new OpenBlas(throughJna());
      case OPENBLAS_WHERE_DIVIDE_AND_CONQUER_FAILS -> new OpenBlas(failing(new BundledLapack()));
      case JNA_WHERE_DIVIDE_AND_CONQUER_FAILS -> new OpenBlas(failing(throughJna()));
    };
  }

  private static Lapack throughJna() {
    assumeTrue(OS.LINUX.isCurrentOs(), "the library has another name here");
    SystemLapack.load("libopenblas.so.0");
    return new SystemLapack();
  }

  /** Lets these routines overwrite their matrix, as a real failure does, and then report one. */
  private static Lapack failing(Lapack lapack) {
    return (Lapack)
        Proxy.newProxyInstance(
            Lapack.class.getClassLoader(),
            new Class<?>[] {Lapack.class},
            (proxy, method, arguments) -> {
              Object result = method.invoke(lapack, arguments);
              if (!Set.of("dsyevd", "dgesdd").contains(method.getName())) {
                return result;
              }
              lapack.daxpy(
                  1, 1, (long) arguments[3], (long) arguments[3]); // spoils the first value
              return 1;
            });
  }
}
