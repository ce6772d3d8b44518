package org.spinladder.phasediagram.scan;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.zip.CRC32;
import org.spinladder.model.RefusedException;

/** The files that a scan reads back: one JSON object with a format version and a checksum. */
final class SealedJson {
  private static final int FORMAT = 1;
  private static final int LARGEST = 1 << 24;
  private static final String SEAL = ",\"checksum\":";
  private static final ObjectMapper MAPPER = new ObjectMapper();

  private SealedJson() {}

  /** A new object that holds the version and the model. */
  static ObjectNode about(ScanModel model) {
    return MAPPER
        .createObjectNode()
        .put("format", FORMAT)
        .put("jcross", model.jcross())
        .put("delta", model.delta())
        .put("periodic", model.periodic())
        .put("effective", model.effective());
  }

  /** The text, in which the last member is the CRC-32 of all before it. */
  static byte[] seal(ObjectNode object) {
    String text = object.toString();
    return (sealed(text.substring(0, text.length() - 1)) + "\n").getBytes(UTF_8);
  }

  /**
   * The object in a file; none if the file is absent or damaged.
   *
   * @throws RefusedException if it is whole, but of another model or a later format
   */
  static Optional<JsonNode> read(Path file, ScanModel model) {
    String text;
    JsonNode object;
    try (var stream = Files.newInputStream(file)) {
      text = new String(stream.readNBytes(LARGEST), UTF_8).strip();
      object = MAPPER.readTree(text);
    } catch (IOException e) {
      return Optional.empty();
    }
    int end = text.lastIndexOf(SEAL);
    if (end < 0) {
      return Optional.empty();
    }
    if (object.path("format").asInt() > FORMAT) {
      throw new RefusedException(
          "%s has format %s, and this version reads format %s: use a later version, or another directory."
              .formatted(file, object.path("format"), FORMAT));
    }
    if (!text.equals(sealed(text.substring(0, end)))) {
      return Optional.empty();
    }
    requireModel(file, object, model);
    return Optional.of(object);
  }

  private static void requireModel(Path file, JsonNode object, ScanModel model) {
    ScanModel stored =
        new ScanModel(
            object.path("jcross").asDouble(),
            object.path("delta").asDouble(),
            object.path("periodic").asBoolean(),
            object.path("effective").asInt());
    if (!stored.equals(model)) {
      throw new RefusedException(
          "%s is of another model (%s) than this scan (%s): choose another directory."
              .formatted(file, stored, model));
    }
  }

  private static String sealed(String members) {
    CRC32 checksum = new CRC32();
    checksum.update(members.getBytes(UTF_8));
    return members + SEAL + "\"%08x\"}".formatted(checksum.getValue());
  }
}
