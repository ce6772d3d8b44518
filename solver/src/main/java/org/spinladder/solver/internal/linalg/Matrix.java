package org.spinladder.solver.internal.linalg;

import java.util.Objects;

/**
 * A view of a dense matrix in a buffer. Views are cheap and share their numbers.
 *
 * @param buffer the memory
 * @param offset the index of the first element
 * @param rows the number of rows
 * @param columns the number of columns
 * @param stride the distance between rows, or between columns if {@code columnMajor}
 * @param columnMajor whether columns are contiguous rather than rows
 */
public record Matrix(
    Buffer buffer, int offset, int rows, int columns, int stride, boolean columnMajor) {

  public double get(int row, int column) {
    return buffer.data().get(index(row, column));
  }

  public void set(int row, int column, double value) {
    buffer.data().put(index(row, column), value);
  }

  public int size() {
    return rows * columns;
  }

  public Matrix transposed() {
    return new Matrix(buffer, offset, columns, rows, stride, !columnMajor);
  }

  /** The view of {@code count} rows from {@code first} on. */
  public Matrix rows(int first, int count) {
    return new Matrix(buffer, index(first, 0), count, columns, stride, columnMajor);
  }

  /** The view of {@code count} columns from {@code first} on. */
  public Matrix columns(int first, int count) {
    return new Matrix(buffer, index(0, first), rows, count, stride, columnMajor);
  }

  /** A row-major matrix over the elements from {@code first} on of this packed one. */
  public Matrix reshaped(int first, int newRows, int newColumns) {
    Objects.checkFromIndexSize(first, newRows * newColumns, size());
    return new Matrix(buffer, offset + first, newRows, newColumns, Math.max(1, newColumns), false);
  }

  /** Whether the elements fill one run of memory, with no gaps. */
  public boolean packed() {
    return stride == (columnMajor ? rows : columns) || size() == 0;
  }

  /** The elements of this packed matrix, in the order of memory. */
  public double[] toArray() {
    double[] values = new double[size()];
    buffer.data().get(offset, values);
    return values;
  }

  /** Overwrites this packed matrix, in the order of memory. */
  public void load(double[] values) {
    buffer.data().put(offset, values, 0, size());
  }

  /** Where the first element lies in native memory. */
  long address() {
    return buffer.address(offset);
  }

  int rowStep() {
    return columnMajor ? 1 : stride;
  }

  int columnStep() {
    return columnMajor ? stride : 1;
  }

  int index(int row, int column) {
    return offset + (columnMajor ? column * stride + row : row * stride + column);
  }
}
