package org.spinladder.validation.checks.landmarks;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.spinladder.model.infinite.Filling;
import org.spinladder.model.internal.Interruption;
import org.spinladder.phasediagram.gap.Fraction;
import org.spinladder.phasediagram.infinite.InfiniteGapSolver;
import org.spinladder.phasediagram.internal.store.Disk;
import org.spinladder.phasediagram.internal.store.Key;
import org.spinladder.phasediagram.internal.store.ResultStore;
import org.spinladder.phasediagram.spectroscopy.Onset;
import org.spinladder.phasediagram.spectroscopy.OnsetSearch;
import org.spinladder.runner.JobOutcome;
import org.spinladder.runner.Method;
import org.spinladder.runner.Runner;
import org.spinladder.validation.Evidence;
import org.spinladder.validation.Run;

/** The jobs of one check. They take the users' route, through the runner, and are kept. */
final class Solves {
  /** The default cap of the infinite ladder, which a tolerance would raise. */
  static final int CAP = 136;

  private static final ObjectMapper JSON = new ObjectMapper();
  private static final String VALUE = "value";

  private final Run run;
  private final Evidence evidence;
  private final Optional<Path> folder;
  private double seconds;

  Solves(Run run, Evidence evidence, Optional<Path> folder) {
    this.run = run;
    this.evidence = evidence;
    this.folder = folder;
  }

  /** A runner. Each tolerance has its own folder, or a result would depend on which came first. */
  Runner to(double tolerance) {
    Runner runner = standard().tolerance(tolerance);
    return folder.map(place -> runner.keepIn(place.resolve("to-" + tolerance))).orElse(runner);
  }

  /** The result of a job that ran to its end. */
  <T> T of(JobOutcome<T> outcome) {
    if (outcome.stopped()) {
      throw Interruption.cancellation();
    }
    count(outcome.seconds());
    return outcome.result();
  }

  /** A plateau of the infinite ladder, with the tolerance in units of J∥. */
  Width width(Point point, Filling fraction, double tolerance) {
    Runner runner = to(tolerance * point.legs()).maxBondDimension(CAP);
    return kept(
        "width of %s at %s to %s".formatted(fraction, point.couplings(), tolerance),
        Width.class,
        () -> Width.of(of(runner.gap(point.couplings(), fraction)).gap(), point));
  }

  /** The orders of the infinite ladder. */
  Orders orders(Point point, Filling fraction) {
    return kept(
        "orders of %s at %s".formatted(fraction, point.couplings()),
        Orders.class,
        () -> new Orders(of(standard().order(point.couplings(), fraction)).orders()));
  }

  /** The onset of a plateau as β rises, on the ladder or for an order above 0 on its chain. */
  Onset onset(int order, double alpha, Filling filling) {
    Runner exact = to(1e-7 * alpha).method(Method.ED);
    Fraction fraction = new Fraction(filling.numerator(), filling.denominator());
    return of((order == 0 ? exact : exact.effective(order))
            .onset(
                fraction,
                OnsetSearch.cheapRings(fraction, order > 0),
                beta -> new Point(alpha, beta).couplings(),
                0.04,
                0.19))
        .orElseThrow(() -> new IllegalStateException("No onset of the plateau at " + fraction));
  }

  /**
   * Keeps the figures of a job on an infinite system, of which the runner keeps only checkpoints.
   *
   * @param job a line that names it in full
   */
  <T> T kept(String job, Class<T> type, Supplier<T> solve) {
    if (folder.isEmpty()) {
      return solve.get();
    }
    ResultStore store = new ResultStore(new Disk(folder.get()));
    // Unlike the energy of a sector, these figures have passed through the analysis.
    String analysis = Fingerprint.of(List.of(InfiniteGapSolver.class));
    Key key = Key.of("%s, seed %s, analysis %s".formatted(job, run.seed(), analysis));
    try {
      Optional<ResultStore.Entry> earlier = store.read(key);
      if (earlier.isPresent()) {
        count(earlier.get().result().seconds());
        return JSON.readValue(earlier.get().result().words().get(VALUE), type);
      }
      double before = spent();
      T value = solve.get();
      store.disk().prepare();
      store.write(
          key,
          KeptFolder.entry(
              Map.of(), Map.of(VALUE, JSON.writeValueAsString(value)), spent() - before));
      return value;
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  private synchronized double spent() {
    return seconds;
  }

  /** Puts the cost on record, of which the duration of a resumed run says nothing. */
  private synchronized void count(double jobSeconds) {
    seconds += jobSeconds;
    evidence.parameter("seconds of its jobs, with those that were kept", Math.round(seconds));
  }

  private Runner standard() {
    // That a job is long is no warning here.
    return Runner.standard()
        .threads(1)
        .seed(run.seed())
        .notes(
            note -> {
              if (!note.contains("--time-limit")) {
                evidence.parameter("warning", note);
              }
            });
  }
}
