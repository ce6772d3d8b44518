package org.spinladder.solver.internal.tensor;

import org.jspecify.annotations.Nullable;
import org.spinladder.solver.internal.linalg.Arena;
import org.spinladder.solver.internal.linalg.Matrix;

/**
 * A matrix between two charged spaces that changes the charge by a fixed amount, so that each row
 * sector has at most one dense block. The blocks lie one after the other in memory.
 */
public final class BlockMatrix {
  private final Bond rows;
  private final Bond columns;
  private final @Nullable Matrix[] blocks;
  private final Matrix elements;

  /**
   * Where the blocks are.
   *
   * @param rows the space of the rows
   * @param columns the space of the columns
   * @param group the group of the charges
   * @param shift the charge of a row less that of a column
   */
  public record Shape(Bond rows, Bond columns, ChargeGroup group, long shift) {
    /** The number of elements in all blocks. */
    public int size() {
      int size = 0;
      for (int sector = 0; sector < rows.sectors(); sector++) {
        size = Math.addExact(size, rows.dimension(sector) * width(sector));
      }
      return size;
    }

    /** The matrix of this shape in the elements from {@code first} on of a packed row. */
    public BlockMatrix over(Matrix memory, int first) {
      @Nullable Matrix[] blocks = new Matrix[rows.sectors()];
      int end = first;
      for (int sector = 0; sector < blocks.length; sector++) {
        int width = width(sector);
        if (width > 0) {
          blocks[sector] = memory.reshaped(end, rows.dimension(sector), width);
          end += rows.dimension(sector) * width;
        }
      }
      return new BlockMatrix(rows, columns, blocks, memory.reshaped(first, 1, end - first));
    }

    /** A matrix of this shape with undefined contents. */
    public BlockMatrix in(Arena arena) {
      return over(arena.matrix(1, size()), 0);
    }

    private int width(int sector) {
      int column = columns.sector(group.subtract(rows.charge(sector), shift));
      return column < 0 ? 0 : columns.dimension(column);
    }
  }

  private BlockMatrix(Bond rows, Bond columns, @Nullable Matrix[] blocks, Matrix elements) {
    this.rows = rows;
    this.columns = columns;
    this.blocks = blocks;
    this.elements = elements;
  }

  /** The block in a row sector; null if it has none, or the sector is negative. */
  public @Nullable Matrix block(int rowSector) {
    return rowSector < 0 ? null : blocks[rowSector];
  }

  /** The block whose rows have a charge, if any. */
  public @Nullable Matrix blockAt(long rowCharge) {
    return block(rows.sector(rowCharge));
  }

  /** All elements as one row. */
  public Matrix elements() {
    return elements;
  }

  /** A view of the transpose of a matrix whose shape has the given shift. */
  public BlockMatrix transposed(ChargeGroup group, long shift) {
    @Nullable Matrix[] flipped = new Matrix[columns.sectors()];
    for (int sector = 0; sector < flipped.length; sector++) {
      Matrix block = blockAt(group.add(columns.charge(sector), shift));
      flipped[sector] = block == null ? null : block.transposed();
    }
    return new BlockMatrix(columns, rows, flipped, elements);
  }
}
