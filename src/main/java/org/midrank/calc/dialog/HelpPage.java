package org.midrank.calc.dialog;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** Puts the function reference where the user's browser may read it. */
final class HelpPage {
  private HelpPage() {}

  /**
   * The page's own URL, or that of a copy for a user who runs snaps. A snap, such as Ubuntu's
   * Firefox, reads neither LibreOffice's hidden profile nor the system's folders, /tmp included.
   */
  static String readable(String url, Path home) {
    if (!Files.isDirectory(home.resolve("snap"))) {
      return url;
    }
    Path downloads = home.resolve("Downloads");
    Path copy = (Files.isDirectory(downloads) ? downloads : home).resolve("midrank-functions.html");
    try {
      Files.copy(Path.of(URI.create(url)), copy, StandardCopyOption.REPLACE_EXISTING);
      return copy.toUri().toString();
    } catch (IOException | IllegalArgumentException noCopy) {
      return url;
    }
  }
}
