package org.spinladder.validation;

import java.nio.file.Path;
import java.util.List;

/**
 * How a validation run ended.
 *
 * @param passed the number of checks that passed
 * @param skipped the number that did not run, such as those of a higher tier
 * @param failures the claim of each check that failed
 * @param remarks for an outside solver: what became of its cases, and the diagnosis of each fault
 * @param summary the page to open; it links to the Allure report
 */
public record Outcome(
    int passed, int skipped, List<String> failures, List<String> remarks, Path summary) {
  /** Copies the lists. */
  public Outcome {
    failures = List.copyOf(failures);
    remarks = List.copyOf(remarks);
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
