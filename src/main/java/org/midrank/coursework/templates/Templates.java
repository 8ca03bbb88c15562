package org.midrank.coursework.templates;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.midrank.install.InstallException;
import org.midrank.install.LibreOffice;

/** The build's step that makes the templates. */
public final class Templates {
  /** The folder of the .ots files, which File ▸ Templates shows as their category. */
  static final String CATEGORY = "Midrank coursework";

  private Templates() {}

  static List<Template> all() {
    return List.of(
        SignTemplate.make(),
        SignedRankTemplate.make(),
        RankSumTemplate.make(),
        BinomialTemplate.make(),
        PowerTemplate.make(),
        TablesTemplate.make(),
        SeveralTemplate.make());
  }

  /**
   * Takes the folder to fill, an extension with the cell functions, a scratch folder, and the
   * LibreOffice SDK's folder.
   */
  public static void main(String[] arguments) throws InterruptedException {
    try {
      Path folder = Path.of(arguments[0]);
      OtsTemplates.convert(
          office(Path.of(arguments[3])),
          Path.of(arguments[1]),
          Path.of(arguments[2]),
          writeWorkbooks(folder),
          folder.resolve(CATEGORY));
    } catch (IOException | InstallException e) {
      System.err.println("The templates were not built: " + e.getMessage());
      System.exit(1);
    }
  }

  static List<Path> writeWorkbooks(Path folder) throws IOException {
    List<Path> files = new ArrayList<>();
    for (Template template : all()) {
      Path file = Files.createDirectories(folder).resolve(template.file() + ".xlsx");
      XlsxTemplate.write(template, file);
      files.add(file);
    }
    return files;
  }

  /** The office that the SDK lies in, which it does except on macOS. */
  private static LibreOffice office(Path sdk) throws InstallException {
    Path around = sdk.resolve("..").normalize();
    return Files.isDirectory(around.resolve("program"))
        ? LibreOffice.at(around)
        : LibreOffice.find();
  }
}
