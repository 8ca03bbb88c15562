package org.midrank.generate;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;

/**
 * Writes the files that come from the catalogue and the commands. {@code scripts/generate} runs it.
 */
final class Generate {
  static final String NOTICE = "Made by scripts/generate from the catalogue. Do not edit.";

  private Generate() {}

  /** The text of each generated file, by its path in the project. */
  static Map<Path, String> files() {
    return new TreeMap<>(
        Map.of(
            Path.of("idl/functions.idl"),
            AddInFiles.idl(),
            Path.of("registry/CalcAddIns.xcu"),
            AddInFiles.configuration(),
            Path.of("extension/functions.components"),
            AddInFiles.components(),
            Path.of("extension/help/functions.html"),
            HtmlReference.page(),
            Path.of("docs/functions.md"),
            MarkdownReference.page(),
            Path.of("docs/commands.md"),
            CommandReference.page()));
  }

  static boolean isCurrent(Path file, String text) throws IOException {
    return Files.exists(file) && Files.readString(file).equals(text);
  }

  public static void main(String[] arguments) throws IOException {
    for (Map.Entry<Path, String> entry : files().entrySet()) {
      Path file = entry.getKey();
      if (!isCurrent(file, entry.getValue())) {
        Files.createDirectories(file.getParent());
        Files.writeString(file, entry.getValue());
        System.out.println("Wrote " + file);
      }
    }
  }
}
