package org.spinladder.runner;

import org.spinladder.phasediagram.scan.Accuracy;

/**
 * How a sector is to be solved.
 *
 * @param method the engine that is asked for
 * @param exactTolerance for ED, which gains digits almost for free
 * @param vmps the tolerance and cap for VMPS
 * @param narrow whether VMPS races only a few starts
 * @param start 0, or which further seed it takes
 * @param exactOnly whether VMPS could not take the place of ED
 */
record Effort(
    Method method,
    double exactTolerance,
    Accuracy vmps,
    boolean narrow,
    int start,
    boolean exactOnly) {
  /** This effort for a job that only ED can do. */
  Effort onlyExact() {
    return new Effort(Method.ED, exactTolerance, vmps, narrow, start, true);
  }

  Effort with(Method other) {
    return new Effort(other, exactTolerance, vmps, narrow, start, exactOnly);
  }

  Effort with(Accuracy accuracy) {
    return new Effort(method, exactTolerance, accuracy, narrow, start, exactOnly);
  }

  Effort from(int otherStart, boolean narrowly) {
    return new Effort(method, exactTolerance, vmps, narrowly, otherStart, exactOnly);
  }

  /** What is asked of the engine, once that is chosen. */
  Accuracy asked() {
    return method == Method.ED ? new Accuracy(exactTolerance, Accuracy.UNCAPPED) : vmps;
  }
}
