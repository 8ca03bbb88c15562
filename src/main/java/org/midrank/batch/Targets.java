package org.midrank.batch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.midrank.analysis.WrongCallException;
import org.midrank.files.FileKind;
import org.midrank.files.WorkbookException;
import org.midrank.files.xlsx.Origin;

/** Decides where each workbook is written, so that no file that matters is written over. */
final class Targets {
  /** A file that the run reads or writes, and what it is to the user. */
  private record Claim(Path real, String what) {}

  private static final String XLSX = ".xlsx";

  private final Settings settings;
  private final Predicate<Path> ignoresCase;
  private final Map<String, List<Claim>> claims = new HashMap<>();

  /** Reserves the inputs, the plan and the summary. */
  Targets(Settings settings, List<Input> inputs) throws WrongCallException {
    this(settings, inputs, RealPaths::ignoresCase);
  }

  /** The same, given where the file system ignores letter case. */
  Targets(Settings settings, List<Input> inputs, Predicate<Path> ignoresCase)
      throws WrongCallException {
    this.settings = settings;
    this.ignoresCase = ignoresCase;
    if (settings.out().filter(out -> Files.exists(out) && !Files.isDirectory(out)).isPresent()) {
      throw new WrongCallException(
          "--out names a folder, but " + settings.out().get() + " is a file");
    }
    inputs.stream()
        .filter(Input::isUsable)
        .forEach(in -> claim(in.file(), "the input " + in.name()));
    settings.plan().ifPresent(plan -> claim(plan, "the plan"));
    Optional<String> other = settings.summary().flatMap(summary -> claim(summary, "the summary"));
    if (other.isPresent()) {
      throw new WrongCallException(
          "--summary would replace " + other.get() + "; choose another name");
    }
  }

  /** Reserves the output of an input. Those that come first have the first claim. */
  Path reserve(Input input) throws WorkbookException {
    if (settings.inPlace()) {
      return input.file();
    }
    Path target =
        settings
            .out()
            .map(out -> out.resolve(input.relative()).resolveSibling(outputName(input.file(), "")))
            .orElseGet(() -> input.file().resolveSibling(outputName(input.file(), "-results")));
    Optional<String> other = claim(target, "the output of " + input.name());
    if (other.isPresent()) {
      boolean itself = RealPaths.of(target).equals(RealPaths.of(input.file()));
      throw new WorkbookException(
          itself
              ? "its output would replace it; choose another folder with --out, or use --in-place"
              : "its output "
                  + target
                  + " would replace "
                  + other.get()
                  + "; rename one of them, or choose another folder with --out");
    }
    return target;
  }

  /** The copy of a workbook keeps its extension, as an .xlsm must; all else becomes an .xlsx. */
  private static String outputName(Path file, String suffix) {
    String name = String.valueOf(file.getFileName());
    int dot = name.lastIndexOf('.');
    if (dot <= 0) {
      return name + suffix + XLSX;
    }
    String extension = name.substring(dot);
    boolean keeps = extension.equalsIgnoreCase(XLSX) || FileKind.isEditable(file);
    return name.substring(0, dot) + suffix + (keeps ? extension : XLSX);
  }

  /** Gives what the file is already, if it is taken. */
  private Optional<String> claim(Path file, String what) {
    Path real = RealPaths.of(file);
    List<Claim> alike = claims.computeIfAbsent(RealPaths.folded(real), key -> new ArrayList<>(1));
    for (Claim claim : alike) {
      if (claim.real().toString().equals(real.toString()) || ignoresCase.test(real)) {
        return Optional.of(claim.what());
      }
    }
    alike.add(new Claim(real, what));
    return Optional.empty();
  }

  /** Refuses an output that would replace a file of the user's. */
  static void requireOurs(Path target) throws WorkbookException {
    if (Files.exists(target, LinkOption.NOFOLLOW_LINKS)
        && (!Files.isRegularFile(target) || Origin.of(target) != Origin.OUTPUT)) {
      throw new WorkbookException(
          "its output would replace "
              + target
              + ", which Midrank did not make; move that file, or choose another folder with --out");
    }
  }

  /** Refuses a file that Excel or LibreOffice has open: saving there would undo our work. */
  static void requireClosed(Path target) throws WorkbookException {
    if (!Files.exists(target)) {
      return;
    }
    for (Path file : List.of(target, RealPaths.of(target))) {
      String name = String.valueOf(file.getFileName());
      for (String lock : List.of("~$" + name, ".~lock." + name + "#")) {
        if (Files.exists(file.resolveSibling(lock))) {
          throw new WorkbookException(
              target
                  + " is open in another program; close it and run again (if it is not open, delete the lock file "
                  + lock
                  + ")");
        }
      }
    }
  }

  /** What changes when a file is saved. */
  static String version(Path file) {
    try {
      return Files.size(file) + " " + Files.getLastModifiedTime(file);
    } catch (IOException gone) {
      return "";
    }
  }
}
