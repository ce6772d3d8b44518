package org.spinladder.perturbation.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.spinladder.model.RefusedException;

/** Reads a text file in whichever encoding an editor or spreadsheet chose. */
final class TextFile {
  /** Twice the longest table that can be derived. */
  private static final int MAX_MEGABYTES = 128;

  private TextFile() {}

  static String read(Path file) {
    if (Files.isDirectory(file)) {
      throw new RefusedException(file + " is a folder, not a table.");
    }
    try (InputStream in = Files.newInputStream(file)) {
      int limit = MAX_MEGABYTES << 20;
      byte[] bytes = Files.size(file) > limit ? null : in.readNBytes(limit + 1);
      if (bytes == null || bytes.length > limit) {
        throw new RefusedException(file + " is larger than the limit of " + MAX_MEGABYTES + " MB.");
      }
      if (startsWith(bytes, 'P', 'K', 3, 4) || startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0)) {
        throw new RefusedException(file + " is a workbook or an archive: save the table as CSV.");
      }
      return decode(bytes);
    } catch (NoSuchFileException absent) {
      throw new RefusedException("There is no file " + file + ".");
    } catch (AccessDeniedException denied) {
      throw new RefusedException("There is no permission to read " + file + ".");
    } catch (IOException failure) {
      throw new RefusedException("Cannot read " + file + ": " + failure.getMessage() + ".");
    }
  }

  /** A wrong guess at a code page is harmless: it can only spoil a note, or get a row refused. */
  private static String decode(byte[] bytes) {
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return new String(bytes, Charset.forName("UTF-32"));
    }
    if (startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, 0xFE, 0xFF)) {
      return new String(bytes, StandardCharsets.UTF_16);
    }
    if (bytes.length > 1 && (bytes[0] == 0 || bytes[1] == 0)) {
      return new String(
          bytes, bytes[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
    }
    try {
      return StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException legacy) {
      return new String(bytes, Charset.forName("windows-1252"));
    }
  }

  private static boolean startsWith(byte[] bytes, int... prefix) {
    return bytes.length >= prefix.length
        && IntStream.range(0, prefix.length).allMatch(i -> bytes[i] == (byte) prefix[i]);
  }
}
