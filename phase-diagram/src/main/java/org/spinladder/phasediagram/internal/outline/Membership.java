package org.spinladder.phasediagram.internal.outline;

/** Whether a point lies in a phase. */
public enum Membership {
  INSIDE,
  OUTSIDE,
  UNRESOLVED
}
