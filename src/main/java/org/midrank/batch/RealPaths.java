package org.midrank.batch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.midrank.cells.Words;
import org.midrank.files.AtomicFile;

/** Tells whether two paths lead to one file, whether or not it exists yet. */
final class RealPaths {
  private RealPaths() {}

  /** Absolute, and with the links resolved as far as the path exists. */
  static Path of(Path path) {
    Path absolute = path.toAbsolutePath();
    try {
      // Asking first is quicker than failing, and most outputs do not exist yet.
      if (Files.exists(absolute)) {
        return absolute.toRealPath();
      }
    } catch (IOException gone) {
      // Then it counts as missing.
    }
    Path parent = absolute.getParent();
    return parent == null ? absolute : of(parent).resolve(absolute.getFileName()).normalize();
  }

  /** What real paths share if they could be one file on Windows or macOS. */
  static String folded(Path real) {
    return Words.composed(real.toString()).toLowerCase(Locale.ROOT);
  }

  /** Asks the file system itself, since a Linux machine may have a Windows drive. */
  static boolean ignoresCase(Path path) {
    Path folder = path.getParent();
    while (folder != null && !Files.isDirectory(folder)) {
      folder = folder.getParent();
    }
    if (folder == null) {
      return true;
    }
    try {
      Path probe = Files.createTempFile(folder, ".case", AtomicFile.TEMPORARY_SUFFIX);
      try {
        return Files.exists(
            folder.resolve(probe.getFileName().toString().toUpperCase(Locale.ROOT)));
      } finally {
        Files.delete(probe);
      }
    } catch (IOException readOnly) {
      return true;
    }
  }
}
