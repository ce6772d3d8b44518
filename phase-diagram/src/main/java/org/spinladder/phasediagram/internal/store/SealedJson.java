package org.spinladder.phasediagram.internal.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.zip.CRC32;
import org.spinladder.model.RefusedException;

/** The files that are read back: one JSON object with a format version and a checksum. */
public final class SealedJson {
  private static final int FORMAT = 1;
  private static final int LARGEST = 1 << 30;
  private static final String SEAL = ",\"checksum\":";

  /** Made when a file is first read, since that would slow the start of a job that reads none. */
  private static final class Parser {
    static final ObjectMapper MAPPER =
        new ObjectMapper(
            JsonFactory.builder()
                .streamReadConstraints(
                    StreamReadConstraints.builder().maxStringLength(LARGEST).build())
                .build());
  }

  private SealedJson() {}

  /** A new object that holds the version. */
  public static ObjectNode object() {
    return JsonNodeFactory.instance.objectNode().put("format", FORMAT);
  }

  /** The text, in which the last member is the CRC-32 of all before it. */
  public static byte[] seal(ObjectNode object) {
    String text = object.toString();
    return (sealed(text.substring(0, text.length() - 1)) + "\n").getBytes(UTF_8);
  }

  /**
   * The object in a file; none if the file is absent or damaged.
   *
   * @throws RefusedException if it is of a later format
   */
  public static Optional<JsonNode> read(Path file) {
    String text;
    JsonNode object;
    try (var stream = Files.newInputStream(file)) {
      text = new String(stream.readNBytes(LARGEST), UTF_8).strip();
      object = Parser.MAPPER.readTree(text);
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
    return text.equals(sealed(text.substring(0, end))) ? Optional.of(object) : Optional.empty();
  }

  private static String sealed(String members) {
    CRC32 checksum = new CRC32();
    checksum.update(members.getBytes(UTF_8));
    return members + SEAL + "\"%08x\"}".formatted(checksum.getValue());
  }
}
