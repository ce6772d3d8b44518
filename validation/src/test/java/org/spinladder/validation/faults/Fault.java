package org.spinladder.validation.faults;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A mistake in one source file of an engine.
 *
 * @param name what is wrong
 * @param engine where
 * @param type the class, named from the engine's root package
 * @param patches what is changed in it
 * @param likely the checks of the reserve that are tried first
 */
record Fault(String name, Engine engine, String type, List<Patch> patches, Set<String> likely) {
  /** Replaces text that occurs exactly once, however it is broken into lines. */
  record Patch(String right, String wrong) {}

  static Fault in(Engine engine, String type, String name) {
    return new Fault(name, engine, type, List.of(), Set.of());
  }

  Fault replacing(String right, String wrong) {
    List<Patch> more = Stream.concat(patches.stream(), Stream.of(new Patch(right, wrong))).toList();
    return new Fault(name, engine, type, more, likely);
  }

  /** Takes a check as {@code Class.method}. */
  Fault likelyCaughtBy(String check) {
    return new Fault(name, engine, type, patches, Set.of(check));
  }

  String title() {
    return engine + ": " + name;
  }

  /** The faulty source. A patch that no longer fits is an error, and never a fault that is gone. */
  String source() throws IOException {
    String text = Files.readString(engine.source(type));
    for (Patch patch : patches) {
      Pattern right =
          Pattern.compile(
              Pattern.compile("\\s+")
                  .splitAsStream(patch.right())
                  .map(Pattern::quote)
                  .collect(joining("\\s*")));
      long count = right.matcher(text).results().count();
      if (count != 1) {
        throw new IllegalStateException(
            "The fault \"%s\" needs \"%s\" once in %s, and finds it %s times: bring the catalogue up to date."
                .formatted(name, patch.right(), engine.source(type), count));
      }
      text = right.matcher(text).replaceFirst(Matcher.quoteReplacement(patch.wrong()));
    }
    return text;
  }
}
