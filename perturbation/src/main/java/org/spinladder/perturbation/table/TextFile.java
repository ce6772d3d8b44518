package org.spinladder.perturbation.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.spinladder.model.RefusedException;
import org.spinladder.model.internal.Encodings;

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
      if (Encodings.startsWith(bytes, 'P', 'K', 3, 4)
          || Encodings.startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0)) {
        throw new RefusedException(file + " is a workbook or an archive: save the table as CSV.");
      }
      return Encodings.decode(bytes);
    } catch (NoSuchFileException absent) {
      throw new RefusedException("There is no file " + file + ".");
    } catch (AccessDeniedException denied) {
      throw new RefusedException("There is no permission to read " + file + ".");
    } catch (IOException failure) {
      throw new RefusedException("Cannot read " + file + ": " + failure.getMessage() + ".");
    }
  }
}
