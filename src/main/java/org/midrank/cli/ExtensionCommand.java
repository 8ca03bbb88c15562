package org.midrank.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.midrank.install.InstallException;
import org.midrank.install.Installer;
import org.midrank.install.LibreOffice;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** What {@code install} and {@code uninstall} share. */
abstract class ExtensionCommand implements Command {
  @Option(
      names = "--office",
      paramLabel = "DIR",
      description = "LibreOffice's folder, if it is neither on the PATH nor in a usual place.")
  @Nullable Path office;

  /** Gives what to tell the user. */
  abstract String change(Installer installer) throws InstallException;

  @Override
  public int run(Terminal terminal) throws InstallException {
    change(new Installer(office == null ? LibreOffice.find() : LibreOffice.at(office)))
        .lines()
        .forEach(terminal::say);
    return DONE;
  }

  @CommandLine.Command(
      name = "install",
      header = "Add the extension to LibreOffice, or upgrade it.")
  static final class Install extends ExtensionCommand {
    @Override
    String change(Installer installer) throws InstallException {
      return installer.install();
    }
  }

  @CommandLine.Command(name = "uninstall", header = "Remove the extension from LibreOffice.")
  static final class Uninstall extends ExtensionCommand {
    @Override
    String change(Installer installer) throws InstallException {
      return installer.uninstall();
    }
  }
}
