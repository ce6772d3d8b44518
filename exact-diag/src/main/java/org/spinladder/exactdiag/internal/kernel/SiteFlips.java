package org.spinladder.exactdiag.internal.kernel;

import org.spinladder.exactdiag.internal.basis.Columns;

/** The columns that have one site up, or down, and what turning that spin over makes of each. */
final class SiteFlips {
  /** The columns, rising. */
  final int[] column;

  /** The column of each after the flip, or −1 if the space has none. */
  final int[] flipped;

  /** For every column, how many of the listed ones come before it. */
  final int[] before;

  SiteFlips(Columns columns, int site, boolean up) {
    long[] bits = columns.bits;
    long mask = 1L << site;
    before = new int[bits.length + 1];
    for (int c = 0; c < bits.length; c++) {
      before[c + 1] = before[c] + (((bits[c] & mask) != 0) == up ? 1 : 0);
    }
    column = new int[before[bits.length]];
    flipped = new int[column.length];
    for (int c = 0; c < bits.length; c++) {
      if (before[c + 1] > before[c]) {
        column[before[c]] = c;
        flipped[before[c]] = columns.indexOf(bits[c] ^ mask);
      }
    }
  }
}
