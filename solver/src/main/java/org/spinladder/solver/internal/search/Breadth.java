package org.spinladder.solver.internal.search;

/** How much a race spends on patterns that are unlikely to win. */
public enum Breadth {
  /** Every kind of start, each followed for as long as it might win. */
  WIDE,

  /** The most promising start of each charge, followed only while it is likely to win. */
  NARROW
}
