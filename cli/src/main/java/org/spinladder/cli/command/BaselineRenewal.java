package org.spinladder.cli.command;

import java.nio.file.Files;
import java.nio.file.Path;
import org.spinladder.cli.output.Json;
import org.spinladder.cli.output.OutputDirectory;
import org.spinladder.cli.output.Printout;
import org.spinladder.model.Progress;
import org.spinladder.model.RefusedException;
import org.spinladder.validation.checks.regression.RegressionBaseline;

/**
 * A regression baseline that has been written anew.
 *
 * @param file in the sources of the checkout
 */
record BaselineRenewal(Path file) implements Printout {
  static BaselineRenewal in(Path checkout, Progress progress) {
    Path file = checkout.resolve(RegressionBaseline.SOURCE);
    Path sources = file.resolveSibling("");
    if (!Files.isDirectory(sources)) {
      throw new RefusedException(
          "The baseline is part of the sources, so renew it with ./ladder in a checkout.");
    }
    String name = file.getFileName().toString();
    OutputDirectory folder = OutputDirectory.of(sources, "", name);
    return new BaselineRenewal(folder.write(name, RegressionBaseline.renewed(progress)));
  }

  @Override
  public String text() {
    return "Renewed " + file + "\nRead its diff, and commit it with the change that explains it.";
  }

  @Override
  public Json json() {
    return new Json().with("baseline", file);
  }

  @Override
  public boolean succeeded() {
    return true;
  }
}
