package org.spinladder.validation.faults;

/** What a check made of a fault. Of several results, the last in this order counts. */
enum Cell {
  NOT_RUN("·", "not run"),
  PASSED("○", "passed"),
  TOO_SLOW("t", "stopped after its time limit, which does not count as caught"),
  THREW("!", "caught: the engine threw an exception"),
  WRONG_VALUE("●", "caught: a value was wrong");

  final String mark;
  final String meaning;

  Cell(String mark, String meaning) {
    this.mark = mark;
    this.meaning = meaning;
  }

  boolean catches() {
    return this == THREW || this == WRONG_VALUE;
  }

  Cell or(Cell other) {
    return compareTo(other) >= 0 ? this : other;
  }
}
