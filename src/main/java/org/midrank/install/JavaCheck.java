package org.midrank.install;

import java.io.IOException;
import java.net.URI;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Checks that a LibreOffice can run the extension's Java. */
final class JavaCheck {
  private static final int NEEDED = 17;

  // LibreOffice writes its Java settings itself, in one flat form.
  private static final Pattern SWITCHED_OFF = Pattern.compile("<enabled[^>]*>\\s*false\\s*<");
  private static final Pattern LOCATION = Pattern.compile("<location>(file:[^<]+)<");
  private static final Pattern VERSION = Pattern.compile("<version>(?:1\\.)?(\\d{1,4})");

  private static final Pattern RELEASE = Pattern.compile("JAVA_VERSION=\"(?:1\\.)?(\\d{1,4})");

  private final LibreOffice office;
  private final Path macJavas;
  private final String options;

  private record Java(Path home, int version) {}

  JavaCheck(LibreOffice office) {
    this(office, Path.of("/Library/Java/JavaVirtualMachines"));
  }

  /** The same, given the only folder from which LibreOffice loads a Java on macOS. */
  JavaCheck(LibreOffice office, Path macJavas) {
    this.office = office;
    this.macJavas = macJavas;
    options = office.platform().javaOptions();
  }

  /**
   * Throws what stands in the way, if anything does.
   *
   * @param scratch an empty folder
   */
  void run(Path scratch) throws InstallException, IOException, InterruptedException {
    if (!office.has("classes/java_uno.jar", "java/java_uno.jar")
        || !office.has("classes/libreoffice.jar", "java/libreoffice.jar")) {
      throw new InstallException(
          "LibreOffice's Java support is not installed. On Debian or Ubuntu run: sudo apt install"
              + " libreoffice-java-common. Elsewhere install LibreOffice from"
              + " https://www.libreoffice.org.");
    }
    String settings = settingsIn(profile());
    if (SWITCHED_OFF.matcher(settings).find()) {
      throw new InstallException(
          "Java is switched off in LibreOffice. Tick \"Use a Java runtime environment\" in "
              + options
              + ", and install again.");
    }
    Optional<Java> chosen = chosenIn(settings);
    Java java = chosen.isPresent() ? chosen.get() : firstChoice(scratch);
    if (java.version() < NEEDED) {
      throw new InstallException(
          "LibreOffice uses Java %s (%s), and Midrank needs %s or later. Choose one in %s, and install again; this command runs on %s."
              .formatted(java.version(), java.home(), NEEDED, options, thisJava().home()));
    }
    checkProcessor(java);
  }

  private void checkProcessor(Java java) throws InstallException {
    Optional<Processor> needed =
        Processor.of(office.programs().resolve("soffice.bin"))
            .or(() -> Processor.of(office.programs().resolve("soffice")));
    Optional<Processor> found =
        Processor.of(java.home().resolve("bin/java"))
            .or(() -> Processor.of(java.home().resolve("bin/java.exe")));
    if (needed.isPresent() && found.isPresent() && !needed.equals(found)) {
      throw new InstallException(
          "LibreOffice is built for %1$s, and the Java in %2$s for %3$s. Install Java for %1$s and choose it in %4$s, or install LibreOffice for %3$s."
              .formatted(needed.get(), java.home(), found.get(), options));
    }
  }

  /** The Java that LibreOffice will choose when it first needs one. */
  private Java firstChoice(Path scratch)
      throws InstallException, IOException, InterruptedException {
    if (office.platform() == Platform.MAC) {
      return newestOnMac();
    }
    if (!office.has("javaldx")) {
      // Only Linux has that command. On Windows LibreOffice too starts from JAVA_HOME and PATH.
      return thisJava();
    }
    office.run(
        "javaldx",
        List.of(
            "-env:UserInstallation=" + scratch.toUri(),
            "-env:INIFILENAME=vnd.sun.star.pathname:" + office.programs().resolve("redirectrc")));
    Optional<Java> found = chosenIn(settingsIn(scratch));
    if (found.isEmpty()) {
      checkProcessor(thisJava());
      throw new InstallException(
          "LibreOffice finds no Java. In %s, add and choose %s, and install again."
              .formatted(options, thisJava().home()));
    }
    return found.get();
  }

  /** LibreOffice follows links before it checks the folder, so Homebrew's link does not count. */
  private Java newestOnMac() throws InstallException, IOException {
    List<Java> found = new ArrayList<>();
    if (Files.isDirectory(macJavas)) {
      try (DirectoryStream<Path> bundles = Files.newDirectoryStream(macJavas)) {
        for (Path bundle : bundles) {
          Path home = bundle.resolve("Contents/Home");
          if (Files.exists(home.resolve("release"))
              && home.toRealPath().startsWith(macJavas.toRealPath())) {
            Matcher version = RELEASE.matcher(Files.readString(home.resolve("release")));
            if (version.find()) {
              found.add(new Java(home, Integer.parseInt(version.group(1))));
            }
          }
        }
      }
    }
    return found.stream()
        .max(Comparator.comparingInt(Java::version))
        .orElseThrow(
            () ->
                new InstallException(
                    "LibreOffice finds no Java: it takes only one in %s, and so not one from SDKMAN or Homebrew's openjdk. Install Temurin's JDK from https://adoptium.net, and install again."
                        .formatted(macJavas)));
  }

  private Path profile() {
    return Optional.ofNullable(office.environment().get("UserInstallation"))
        .flatMap(JavaCheck::pathOf)
        .orElseGet(() -> office.platform().defaultProfile(office.environment()));
  }

  /** A profile has one file for each processor that it was used on; the latest is in use. */
  private static String settingsIn(Path profile) throws IOException {
    Path folder = profile.resolve("user/config");
    Path latest = null;
    if (Files.isDirectory(folder)) {
      try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "javasettings_*.xml")) {
        for (Path file : files) {
          if (latest == null || file.toFile().lastModified() > latest.toFile().lastModified()) {
            latest = file;
          }
        }
      }
    }
    return latest == null ? "" : Files.readString(latest);
  }

  /** LibreOffice chooses anew when its Java has been removed. */
  private static Optional<Java> chosenIn(String settings) {
    Matcher location = LOCATION.matcher(settings);
    Matcher version = VERSION.matcher(settings);
    if (!location.find() || !version.find()) {
      return Optional.empty();
    }
    return pathOf(location.group(1).replace("&amp;", "&"))
        .filter(Files::isDirectory)
        .map(home -> new Java(home, Integer.parseInt(version.group(1))));
  }

  private static Optional<Path> pathOf(String url) {
    try {
      return Optional.of(Path.of(URI.create(url.replace(" ", "%20"))));
    } catch (IllegalArgumentException | FileSystemNotFoundException e) {
      // A Windows path such as C:/Profile reads as a URL with an unknown scheme.
      return Optional.empty();
    }
  }

  private static Java thisJava() {
    return new Java(Path.of(System.getProperty("java.home")), Runtime.version().feature());
  }
}
