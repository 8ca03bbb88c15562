package org.midrank.coursework.templates;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.midrank.install.InstallException;
import org.midrank.install.Installer;
import org.midrank.install.LibreOffice;

/** Has LibreOffice turn .xlsx templates into its own kind. */
final class OtsTemplates {
  private static final int PATIENCE_MINUTES = 10;

  private OtsTemplates() {}

  /**
   * Writes an .ots into the folder for each workbook. Calc recalculates what it imports, so the
   * extension is installed first, in a profile under {@code scratch}.
   */
  static void convert(
      LibreOffice found, Path extension, Path scratch, List<Path> workbooks, Path folder)
      throws IOException, InstallException, InterruptedException {
    String url = Files.createDirectories(scratch).toUri().toString();
    LibreOffice office =
        found.with(
            Map.of(
                "UserInstallation", url + "profile",
                "UNO_SHARED_PACKAGES", url + "shared",
                "UNO_SHARED_PACKAGES_CACHE", url + "shared/cache",
                "JAVA_HOME", System.getProperty("java.home"),
                // Numbers in stored text, and the names of styles, follow the language.
                "LC_ALL", "C.UTF-8"));
    new Installer(office).install(extension);
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "--headless", "--norestore", "--convert-to", "ots", "--outdir", folder.toString()));
    workbooks.forEach(workbook -> arguments.add(workbook.toString()));
    Path log = scratch.resolve("soffice.log");
    Process process = office.command("soffice", arguments).redirectOutput(log.toFile()).start();
    if (!process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES)) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
    for (Path workbook : workbooks) {
      Path made = folder.resolve(workbook.getFileName().toString().replace(".xlsx", ".ots"));
      if (!Files.exists(made)) {
        throw new IOException("LibreOffice did not write " + made + "; its output is in " + log);
      }
      requireComputed(made);
    }
  }

  private static void requireComputed(Path template) throws IOException {
    try (FileSystem zip = FileSystems.newFileSystem(template)) {
      String content = Files.readString(zip.getPath("content.xml"));
      if (content.contains("<text:p>Midrank is not running")
          || content.contains("value-type=\"error\"")) {
        throw new IOException(
            "LibreOffice could not compute "
                + template
                + ". Either a formula fails there, or its Java support is missing (on Debian, libreoffice-java-common)");
      }
    }
  }
}
