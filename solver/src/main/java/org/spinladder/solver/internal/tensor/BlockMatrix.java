package org.spinladder.solver.internal.tensor;

import java.util.Objects;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.spinladder.solver.internal.linalg.Arena;
import org.spinladder.solver.internal.linalg.Blas;
import org.spinladder.solver.internal.linalg.Matrix;
import org.spinladder.solver.internal.linalg.Operations;

/**
 * A matrix between two charged spaces that changes the charge by a fixed amount, so that each row
 * sector has at most one dense block. The blocks lie one after the other in memory.
 */
public final class BlockMatrix {
  private static final ChargeGroup TRIVIAL = new ChargeGroup();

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
    /** The shape between the same spaces with another shift. */
    public Shape shifted(long other) {
      return new Shape(rows, columns, group, other);
    }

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

    /** A matrix of this shape that holds zeros. */
    public BlockMatrix zeros(Arena arena) {
      return over(arena.zeros(1, size()), 0);
    }

    int width(int sector) {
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

  /** The shape of a matrix that keeps the charge, whatever the group is. */
  public static Shape neutral(Bond rows, Bond columns) {
    return new Shape(rows, columns, TRIVIAL, 0);
  }

  /** The product of two matrices that keep the charge, in scratch memory. */
  public BlockMatrix times(BlockMatrix other, Blas blas) {
    BlockMatrix product = neutral(rows, other.columns).zeros(blas.scratch());
    product.addProduct(1, this, other, blas);
    return product;
  }

  public Bond rows() {
    return rows;
  }

  public Bond columns() {
    return columns;
  }

  /** Takes one block, and the charge of its rows. */
  public interface BlockAction {
    void accept(long charge, Matrix block);
  }

  public void forEachBlock(BlockAction action) {
    for (int sector = 0; sector < blocks.length; sector++) {
      Matrix block = blocks[sector];
      if (block != null) {
        action.accept(rows.charge(sector), block);
      }
    }
  }

  /** Adds α a b to this matrix, for an {@code a} that keeps the charge. */
  public void addProduct(double alpha, BlockMatrix a, BlockMatrix b, Operations operations) {
    forEachBlock(
        (charge, target) -> {
          Matrix left = a.blockAt(charge);
          Matrix right = b.blockAt(charge);
          if (left != null && right != null) {
            operations.multiply(alpha, left, right, target, true);
          }
        });
  }

  /** Adds a multiple of the identity to a matrix that keeps the charge. */
  public void addIdentity(double factor) {
    forEachBlock(
        (charge, block) -> {
          for (int i = 0; i < Math.min(block.rows(), block.columns()); i++) {
            block.set(i, i, block.get(i, i) + factor);
          }
        });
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

  /** A view of the transpose of a matrix that keeps the charge. */
  public BlockMatrix transposed() {
    return transposed(LongUnaryOperator.identity());
  }

  /** A view of the transpose of a matrix whose shape has the given shift. */
  public BlockMatrix transposed(ChargeGroup group, long shift) {
    return transposed(column -> group.add(column, shift));
  }

  /**
   * The transpose of a matrix that keeps the charge, with elements of its own in scratch memory.
   */
  public BlockMatrix transposedCopy(Blas blas) {
    BlockMatrix copy = neutral(columns, rows).in(blas.scratch());
    transposed()
        .forEachBlock(
            (charge, block) ->
                blas.add(1, block, Objects.requireNonNull(copy.blockAt(charge)), false));
    return copy;
  }

  private BlockMatrix transposed(LongUnaryOperator rowOfColumn) {
    @Nullable Matrix[] flipped = new Matrix[columns.sectors()];
    for (int sector = 0; sector < flipped.length; sector++) {
      Matrix block = blockAt(rowOfColumn.applyAsLong(columns.charge(sector)));
      flipped[sector] = block == null ? null : block.transposed();
    }
    return new BlockMatrix(columns, rows, flipped, elements);
  }
}
