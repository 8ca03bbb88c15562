package org.midrank.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.midrank.analysis.WrongCallException;
import org.midrank.cells.Words;
import org.midrank.coursework.Marker;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code midrank mark}. */
@CommandLine.Command(
    name = "mark",
    header = "Mark the workbooks that students handed in.",
    customSynopsis = "midrank mark PATH... --key FILE [--grades FILE] [--feedback FOLDER]",
    footer = {
      "  midrank mark handed-in --key week3/key.xlsx --grades grades.csv",
      "  midrank mark download.zip --key week3/key.xlsx --feedback returned"
    })
final class MarkCommand implements Command {
  @Parameters(
      paramLabel = "PATH",
      arity = "1..*",
      description = "Workbooks, or folders and zip archives that hold them.")
  List<Path> paths = new ArrayList<>();

  @Option(
      names = "--key",
      paramLabel = "FILE",
      required = true,
      description = "The key.xlsx that assign wrote.")
  Path key = Path.of("");

  @Option(
      names = "--grades",
      paramLabel = "FILE",
      description = "Write the marks to a .csv or .xlsx file. Without it, the totals are printed.")
  @Nullable Path grades;

  @Option(
      names = "--feedback",
      paramLabel = "FOLDER",
      description = "Write each student's marks, notes and working there.")
  @Nullable Path feedback;

  @Option(
      names = "--prefer",
      paramLabel = "latest",
      description = "Of a student's several files, mark the one that was saved last.")
  @Nullable String prefer;

  @Override
  public int run(Terminal terminal) throws WrongCallException {
    if (prefer != null && !prefer.equalsIgnoreCase("latest")) {
      throw new WrongCallException(
          "--prefer is " + Words.quote(prefer) + ", but can only be latest");
    }
    return TerminalListener.follow(
        terminal,
        listener ->
            new Marker(key, Optional.ofNullable(grades), Optional.ofNullable(feedback), listener)
                .mark(paths, prefer != null));
  }
}
