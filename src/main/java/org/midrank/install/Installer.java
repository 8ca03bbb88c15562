package org.midrank.install;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Adds the extension to a LibreOffice, or removes it, through {@code unopkg}: for the user, or as
 * root for all users. Each method returns what to tell the user.
 *
 * <pre>{@code
 * System.out.println(new Installer(LibreOffice.find()).install());
 * }</pre>
 */
public final class Installer {
  private static final String IDENTIFIER = "org.midrank";

  private final LibreOffice office;

  private interface Step {
    String run(Path scratch) throws InstallException, IOException, InterruptedException;
  }

  public Installer(LibreOffice office) {
    this.office = office;
  }

  /** Installs the extension that midrank.jar carries, in place of any other version. */
  public String install() throws InstallException {
    URL carried = Installer.class.getResource("midrank.oxt");
    if (carried == null) {
      throw new InstallException("This jar does not carry the extension. Use midrank.jar.");
    }
    return inScratchFolder(
        scratch -> {
          Path extension = scratch.resolve("midrank.oxt");
          try (InputStream in = carried.openStream()) {
            Files.copy(in, extension);
          }
          return add(extension, scratch);
        });
  }

  /** Installs that .oxt file, in place of any other version. */
  public String install(Path extension) throws InstallException {
    return inScratchFolder(scratch -> add(extension, scratch));
  }

  /** Removes the extension. That it is not installed is no failure. */
  public String uninstall() throws InstallException {
    return inScratchFolder(
        scratch -> {
          boolean shared = isRoot(scratch);
          if (isListed(shared)) {
            change(shared, "remove", IDENTIFIER);
            return "Removed Midrank from LibreOffice (" + office.folder() + ")." + restart();
          }
          if (!shared && isListed(true)) {
            throw new InstallException(
                "Midrank is installed for all users, so an administrator must remove it: sudo"
                    + " midrank uninstall.");
          }
          return "Midrank is not installed%s in LibreOffice (%s)."
              .formatted(shared ? " for all users" : "", office.folder());
        });
  }

  private String add(Path extension, Path scratch)
      throws InstallException, IOException, InterruptedException {
    if (!office.has("libsclo.so", "sclo.dll", "libsclo.dylib")) {
      throw new InstallException(
          "LibreOffice is installed without Calc. Add it (Debian, Ubuntu: sudo apt install"
              + " libreoffice-calc), and install again.");
    }
    new JavaCheck(office).run(Files.createDirectory(scratch.resolve("profile")));
    boolean shared = isRoot(scratch);
    // unopkg would take a $ in a plain path for a variable.
    change(shared, "add", "--force", extension.toUri().toString());
    return "Installed Midrank%s in LibreOffice (%s).%s"
        .formatted(shared ? " for all users" : "", office.folder(), restart());
  }

  private String restart() {
    return office.isRunning()
        ? " LibreOffice is open: close all its windows, and start it again."
        : "";
  }

  private boolean isListed(boolean shared)
      throws InstallException, IOException, InterruptedException {
    LibreOffice.Outcome list = unopkg(shared, "list");
    if (!list.succeeded()) {
      throw failure(list);
    }
    return list.output().contains("Identifier: " + IDENTIFIER + " ");
  }

  private void change(boolean shared, String... arguments)
      throws InstallException, IOException, InterruptedException {
    LibreOffice.Outcome outcome = unopkg(shared, arguments);
    if (!outcome.succeeded()) {
      throw failure(outcome);
    }
  }

  private LibreOffice.Outcome unopkg(boolean shared, String... arguments)
      throws IOException, InterruptedException {
    List<String> all = new ArrayList<>(List.of(arguments));
    if (shared) {
      all.add(1, "--shared");
    }
    return office.run("unopkg", all);
  }

  /** macOS may stop unopkg without a word, as one that LibreOffice itself has not started. */
  private InstallException failure(LibreOffice.Outcome outcome) {
    String retry =
        office.isRunning()
            ? "Close it and try again"
            : office.platform() == Platform.MAC
                ? "Open it once, close it and try again"
                : "Try again";
    return new InstallException(
        "LibreOffice refused. %s, or use Tools > Extensions in LibreOffice; midrank.oxt is in Midrank's folder.%s"
            .formatted(retry, outcome.output().isEmpty() ? "" : " It said: " + outcome.output()));
  }

  /** unopkg refuses root a profile of its own. A folder just made shows who we are. */
  private boolean isRoot(Path scratch) throws IOException {
    return office.platform() != Platform.WINDOWS
        && Files.getAttribute(scratch, "unix:uid").equals(0);
  }

  private static String inScratchFolder(Step step) throws InstallException {
    try {
      Path scratch = Files.createTempDirectory("midrank");
      try {
        return step.run(scratch);
      } finally {
        try (Stream<Path> files = Files.walk(scratch)) {
          files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
        }
      }
    } catch (IOException e) {
      throw new InstallException("LibreOffice's unopkg could not be run", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InstallException("Stopped before LibreOffice had finished", e);
    }
  }
}
