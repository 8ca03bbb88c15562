package org.midrank.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.midrank.analysis.WrongCallException;
import org.midrank.cli.Usage.Flag;
import org.midrank.install.InstallException;
import org.midrank.install.Installer;
import org.midrank.install.LibreOffice;

/** What {@code install} and {@code uninstall} share. */
abstract class ExtensionCommand implements Command {
  private static final Flag OFFICE =
      new Flag(
          "--office",
          "DIR",
          "LibreOffice's folder, if it is neither on the PATH nor in a usual place.");

  private final Terminal terminal;
  private final Usage usage;

  ExtensionCommand(Terminal terminal, String name, String summary) {
    this.terminal = terminal;
    this.usage =
        new Usage(
            name, "[--office DIR]", summary, "", Usage.Operands.NONE, List.of(OFFICE), List.of());
  }

  /** Gives what to tell the user. */
  abstract String change(Installer installer) throws InstallException;

  @Override
  public Usage usage() {
    return usage;
  }

  @Override
  public int run(GivenFlags arguments) throws WrongCallException, InstallException {
    Optional<Path> office = arguments.path(OFFICE);
    change(new Installer(office.isEmpty() ? LibreOffice.find() : LibreOffice.at(office.get())))
        .lines()
        .forEach(terminal::say);
    return DONE;
  }

  static final class Install extends ExtensionCommand {
    Install(Terminal terminal) {
      super(terminal, "install", "Add the extension to LibreOffice, or upgrade it.");
    }

    @Override
    String change(Installer installer) throws InstallException {
      return installer.install();
    }
  }

  static final class Uninstall extends ExtensionCommand {
    Uninstall(Terminal terminal) {
      super(terminal, "uninstall", "Remove the extension from LibreOffice.");
    }

    @Override
    String change(Installer installer) throws InstallException {
      return installer.uninstall();
    }
  }
}
