package org.spinladder.validation.internal.diagnosis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.spinladder.validation.internal.exam.Attempt;
import org.spinladder.validation.internal.exam.Case;
import org.spinladder.validation.internal.exam.Examiner;
import org.spinladder.validation.internal.exam.Transcript;
import org.spinladder.validation.internal.protocol.Exchange;

/** Finds requests that make a solver fail from a fresh start, so that a replay shows the fault. */
record Reproducer(Examiner examiner, Symptom symptom, Transcript transcript) {
  /** The attempts on a fresh solver, if it fails the last of these cases. */
  Optional<List<Attempt>> afresh(List<Case> cases) {
    List<Attempt> attempts = examiner.askAfresh(cases);
    return Optional.of(attempts).filter(all -> symptom.showsIn(all.get(all.size() - 1)));
  }

  /** Bisects what the solver was asked before a failure for one request that brings it about. */
  Optional<List<Attempt>> withAnEarlierRequest(Attempt failure) {
    List<Case> suspects = history(failure);
    while (suspects.size() > 1) {
      List<Case> later = suspects.subList(suspects.size() / 2, suspects.size());
      suspects =
          after(later, failure).isPresent() ? later : suspects.subList(0, suspects.size() / 2);
    }
    return suspects.isEmpty() ? Optional.empty() : after(suspects, failure);
  }

  private Optional<List<Attempt>> after(List<Case> earlier, Attempt failure) {
    return afresh(Stream.concat(earlier.stream(), Stream.of(failure.asked())).toList());
  }

  /** The cases between the solver's last start and this failure. */
  List<Case> history(Attempt failure) {
    List<Case> history = new ArrayList<>();
    for (Attempt attempt : transcript.attempts()) {
      if (attempt.exchange().filter(Exchange::first).isPresent()) {
        history.clear();
      }
      if (attempt.equals(failure)) {
        break;
      }
      attempt.exchange().ifPresent(exchange -> history.add(attempt.asked()));
    }
    return history;
  }
}
