package org.spinladder.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.spinladder.benchmarks.infinite.WidthBenchmark;
import org.spinladder.benchmarks.internal.Workload;
import org.spinladder.benchmarks.vmps.BackendProbe;

/** Lists the trials of a benchmark run. */
public final class Bench {
  static final List<String> SMALL_COMMAND = List.of("energy", "--rungs=6", "--sz=0");

  private final Setup setup;
  private final Transcript probe;
  private final Optional<Rivals> rivals;
  private final Optional<Class<?>> widths;

  private Bench(Setup setup, Transcript probe, Optional<Rivals> rivals, Optional<Class<?>> widths) {
    this.setup = setup;
    this.probe = probe;
    this.rivals = rivals;
    this.widths = widths;
  }

  /** Our engines alone. */
  public static Bench of(Setup setup) {
    Transcript probe = Child.java(BackendProbe.class).setting("OPENBLAS_VERBOSE", 2).run();
    return new Bench(setup, probe, Optional.empty(), Optional.empty());
  }

  /**
   * Also races the peers, which are installed into a virtual environment as they are needed.
   *
   * @param notes hears of each installation, and of each reason why a peer is skipped
   */
  public Bench withPeers(Path environment, Consumer<String> notes) {
    PythonEnvironment python = new PythonEnvironment(environment, setup.home(), "python3", notes);
    return new Bench(setup, probe, Optional.of(new Rivals(setup, python, probe.kernel())), widths);
  }

  /**
   * Also measures the widths of plateaux, whose analysis lies outside the engines.
   *
   * @param main passes its arguments and that analysis to {@link WidthBenchmark#run}
   */
  public Bench withWidths(Class<?> main) {
    return new Bench(setup, probe, rivals, Optional.of(main));
  }

  /** The library of our dense algebra, with its kernel. */
  public String denseAlgebra() {
    return probe.out().strip() + probe.kernel().map(name -> ", kernel " + name).orElse("");
  }

  /** In the order in which they are to be run. No parts mean all. */
  public List<Trial> trials(List<Part> parts) {
    return (parts.isEmpty() ? List.of(Part.values()) : parts).stream().flatMap(this::of).toList();
  }

  private Stream<Trial> of(Part part) {
    return switch (part) {
      case A, B, C -> new Races(setup, rivals).vmps(Workload.valueOf(part.name()));
      case ED -> new Races(setup, rivals).exact();
      case STARTUP -> setup.eachRepetition().map(this::startUp);
      case KERNELS -> Kernels.trials();
      case SCALING -> new Scaling(setup).inSize();
      case SCAN -> new Scaling(setup).ofScan();
      case D -> new Scaling(setup).atPaperSize();
      case INFINITE -> infinite();
    };
  }

  private Stream<Trial> infinite() {
    InfiniteTrials trials = new InfiniteTrials(setup, rivals);
    return Stream.concat(trials.groundStates(), widths.stream().flatMap(trials::widths));
  }

  private Trial startUp(int turn) {
    Child child = Child.of(setup.ladder(), SMALL_COMMAND);
    return Trial.ours("startup", "energy --rungs 6 --sz 0", turn, () -> child.run().asProcess());
  }
}
