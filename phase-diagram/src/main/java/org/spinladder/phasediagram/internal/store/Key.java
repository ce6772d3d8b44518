package org.spinladder.phasediagram.internal.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Locale;
import java.util.UUID;
import org.spinladder.model.Couplings;
import org.spinladder.model.Ladder;

/**
 * What was solved, apart from how accurately.
 *
 * @param name the path of its file, without the ending
 * @param identity the members that its file must have
 */
public record Key(String name, ObjectNode identity) {
  /**
   * A sector of a ladder, or of the effective chain of an order above 0, in a folder for its
   * couplings.
   */
  public static Key of(Ladder ladder, int effective, int sz, int start) {
    Couplings j = ladder.couplings();
    return new Key(
        String.format(
            Locale.ROOT,
            "J_%.13f_%.13f_%.13f/N%d_M%d%s",
            j.jperp(),
            j.j1(),
            j.j2(),
            ladder.rungs(),
            sz,
            start == 0 ? "" : "_start" + start),
        model(j.jcross(), j.delta(), ladder.periodic(), effective)
            .put("jperp", j.jperp())
            .put("j1", j.j1())
            .put("j2", j.j2())
            .put("rungs", ladder.rungs())
            .put("sz", sz)
            .put("start", start));
  }

  /** Any other job, by a line that names it in full. */
  public static Key of(String job) {
    return new Key(
        UUID.nameUUIDFromBytes(job.getBytes(UTF_8)).toString(),
        SealedJson.object().put("job", job));
  }

  /** A new object with the members that all files of one scan share. */
  public static ObjectNode model(double jcross, double delta, boolean periodic, int effective) {
    return SealedJson.object()
        .put("jcross", jcross)
        .put("delta", delta)
        .put("periodic", periodic)
        .put("effective", effective);
  }

  /** This job under further settings, in a file of its own whose name stays short. */
  public Key with(String settings) {
    ObjectNode longer = identity.deepCopy().put("settings", settings);
    String digest =
        of(longer.valueStream().map(JsonNode::asText).toList().toString())
            .name
            .replace("-", "")
            .substring(0, 12);
    return new Key(name.substring(name.lastIndexOf('/') + 1) + "_" + digest, longer);
  }

  /** Whether an object that was read is of this job. */
  boolean matches(JsonNode object) {
    return identity.properties().stream()
        .allMatch(member -> member.getValue().equals(object.path(member.getKey())));
  }
}
