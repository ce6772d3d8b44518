package example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.spinladder.solver.Vmps;

class DimersTest {
  @Test
  void haveEnergyMinusThreeQuartersPerRung() {
    // A product of dimers is an exact MPS, so only rounding remains.
    assertEquals(-9, Dimers.energy(12), 1e-10);
  }

  @Test
  void theNativeLibraryComesWithTheJar() {
    assertEquals("OpenBLAS", Vmps.backend());
  }
}
