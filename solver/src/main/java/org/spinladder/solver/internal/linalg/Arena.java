package org.spinladder.solver.internal.linalg;

import java.util.ArrayList;
import java.util.List;

/**
 * Hands out matrices from memory that is reused after each {@link #reset}, since touching fresh
 * pages costs more than most products. All start on a cache line, so that a kernel's rounding does
 * not depend on where a matrix happens to lie.
 */
public final class Arena implements AutoCloseable {
  static final int ALIGNMENT_BYTES = 64;
  private static final int ALIGNMENT = ALIGNMENT_BYTES / Double.BYTES;
  private static final int SMALLEST_CHUNK = 1 << 9;
  private static final int LARGEST_GROWTH = 1 << 22;

  private final Backend backend;
  private final Meter meter;
  private final List<Buffer> chunks = new ArrayList<>();
  private long capacity;
  private int chunk;
  private int used;

  Arena(Backend backend, Meter meter) {
    this.backend = backend;
    this.meter = meter;
  }

  /** A packed row-major matrix with undefined contents. */
  public Matrix matrix(int rows, int columns) {
    int size = (Math.multiplyExact(rows, columns) + ALIGNMENT - 1) & -ALIGNMENT;
    while (chunk < chunks.size() && size > chunks.get(chunk).data().capacity() - used) {
      chunk++;
      used = 0;
    }
    if (chunk == chunks.size()) {
      grow(Math.max(size, (int) Math.min(capacity + SMALLEST_CHUNK, LARGEST_GROWTH)));
    }
    used += size;
    return new Matrix(chunks.get(chunk), used - size, rows, columns, Math.max(1, columns), false);
  }

  /** A packed row-major matrix of zeros. */
  public Matrix zeros(int rows, int columns) {
    Matrix matrix = matrix(rows, columns);
    Loops.clear(matrix);
    return matrix;
  }

  /** Takes back every matrix. */
  public void reset() {
    chunk = 0;
    used = 0;
  }

  /** Takes back every matrix and gives one row, holding hardly more memory than that needs. */
  public Matrix only(int size) {
    reset();
    if (chunks.size() != 1 || capacity < size + ALIGNMENT) {
      close();
      grow(size + size / 16 + SMALLEST_CHUNK);
    }
    return matrix(1, size);
  }

  @Override
  public void close() {
    for (Buffer buffer : chunks) {
      buffer.release().run();
    }
    chunks.clear();
    meter.countNumbers(-capacity);
    capacity = 0;
    reset();
  }

  private void grow(int size) {
    chunks.add(backend.allocate(size));
    capacity += size;
    meter.countNumbers(size);
  }
}
