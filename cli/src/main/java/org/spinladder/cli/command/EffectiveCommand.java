package org.spinladder.cli.command;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.spinladder.cli.options.RunOptions;
import org.spinladder.cli.output.Json;
import org.spinladder.cli.output.Printout;
import org.spinladder.model.RefusedException;
import org.spinladder.perturbation.EffectiveHamiltonian;
import org.spinladder.perturbation.listing.Listing;
import org.spinladder.perturbation.table.Comparison;
import org.spinladder.perturbation.table.TermTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code ladder effective}: prints the effective Hamiltonian, or checks a user's table of it. */
@Command(
    name = "effective",
    sortOptions = false,
    abbreviateSynopsis = true,
    description =
        "Derives the effective quasi-spin Hamiltonian in exact rationals, or checks yours.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  ladder effective --order 3 --edges --series",
      "  ladder effective --order 4 --format latex > effective.tex",
      "  ladder effective --check my-table.csv"
    })
public final class EffectiveCommand implements Callable<Integer> {
  private static final int DEFAULT_ORDER = 2;

  enum Format {
    TEXT,
    CSV,
    LATEX,
    JSON
  }

  @Option(
      names = "--order",
      paramLabel = "n",
      order = 1,
      description = "Orders 1 to n (default 2; with --check, the highest in the table).")
  @Nullable Integer order;

  @Option(
      names = "--format",
      paramLabel = "f",
      order = 2,
      description = "text (default), csv, latex or json.")
  @Nullable Format format;

  @Option(
      names = "--jcross",
      paramLabel = "J",
      arity = "0..1",
      fallbackValue = "1",
      order = 3,
      description = "Keep jcross as a third symbol, unless J is 0.")
  double jcross;

  @Option(names = "--edges", order = 4, description = "Also the edge terms of an open ladder.")
  boolean edges;

  @Option(
      names = "--series",
      order = 5,
      description = "Also the vacuum energy and the triplon and singlon dispersions.")
  boolean series;

  @Option(
      names = "--check",
      paramLabel = "FILE",
      order = 6,
      description = "List the missing, extra and wrong terms of a table in the csv format.")
  @Nullable Path check;

  @Mixin RunOptions run;

  @Override
  public Integer call() {
    if (run.json && format != null && format != Format.JSON) {
      throw new RefusedException("Give either --json or another --format, not both.");
    }
    run.json |= format == Format.JSON;
    return run.print(check == null ? listing() : comparison(check));
  }

  private Printout listing() {
    Listing listing = Listing.of(hamiltonian(DEFAULT_ORDER));
    listing = edges ? listing.withEdges() : listing;
    return new Terms(
        series ? listing.withSeries() : listing, requireNonNullElse(format, Format.TEXT));
  }

  private Printout comparison(Path file) {
    if (series) {
      throw new RefusedException(
          "--check compares the Hamiltonian's terms, so it takes no --series.");
    }
    if (format == Format.CSV || format == Format.LATEX) {
      throw new RefusedException("--check reports as text or json, in no other --format.");
    }
    TermTable table = edges ? TermTable.read(file).withEdges() : TermTable.read(file);
    return new Differences(table.compareWith(hamiltonian(table.highestOrder())));
  }

  private EffectiveHamiltonian hamiltonian(int defaultOrder) {
    EffectiveHamiltonian hamiltonian =
        EffectiveHamiltonian.toOrder(requireNonNullElse(order, defaultOrder));
    return jcross == 0 ? hamiltonian : hamiltonian.withJcross();
  }

  private record Terms(Listing listing, Format format) implements Printout {
    @Override
    public String text() {
      return switch (format) {
        case CSV -> listing.csv();
        case LATEX -> listing.latex();
        case TEXT, JSON -> listing.text();
      };
    }

    @Override
    public Json json() {
      return new Json().withAll(listing.data());
    }

    @Override
    public boolean succeeded() {
      return true;
    }
  }

  private record Differences(Comparison comparison) implements Printout {
    @Override
    public String text() {
      return comparison.text();
    }

    @Override
    public Json json() {
      return new Json().withAll(comparison.data());
    }

    @Override
    public boolean succeeded() {
      return comparison.agrees();
    }
  }
}
