package org.spinladder.solver.internal.linalg;

import java.nio.DoubleBuffer;

/**
 * A run of doubles that a backend can compute on.
 *
 * @param data the numbers
 * @param address where they start in native memory, or zero if they are on the heap
 * @param release gives the memory back; no view of it may be used afterwards
 */
public record Buffer(DoubleBuffer data, long address, Runnable release) {
  /** Where an element lies in native memory. */
  long address(int index) {
    return address + (long) Double.BYTES * index;
  }
}
