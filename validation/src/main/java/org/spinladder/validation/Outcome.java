package org.spinladder.validation;

import java.nio.file.Path;
import java.util.List;

/**
 * How a validation run ended.
 *
 * @param passed the number of checks that passed
 * @param skipped the number that did not run, such as those of a higher tier
 * @param failures the claim of each check that failed
 * @param summary the page to open; it links to the Allure report
 */
public record Outcome(int passed, int skipped, List<String> failures, Path summary) {
  /** Copies the list. */
  public Outcome {
    failures = List.copyOf(failures);
  }

  /** The number of checks that failed. */
  public int failed() {
    return failures.size();
  }

  /** Whether something was checked, and nothing failed. */
  public boolean succeeded() {
    return passed > 0 && failures.isEmpty();
  }
}
