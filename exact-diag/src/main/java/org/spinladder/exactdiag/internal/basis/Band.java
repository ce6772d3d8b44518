package org.spinladder.exactdiag.internal.basis;

/**
 * Consecutive rows that have the same columns: the unit of work of a thread.
 *
 * @param firstRow the first row
 * @param endRow the row after the last
 * @param firstColumn the first column
 * @param endColumn the column after the last
 */
public record Band(int firstRow, int endRow, int firstColumn, int endColumn) {}
