package org.spinladder.model;

/** Bad input, or a job past a stated limit. The message is one sentence that names the cause. */
public final class RefusedException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** Takes the sentence that the user will read. */
  public RefusedException(String sentence) {
    super(sentence);
  }
}
