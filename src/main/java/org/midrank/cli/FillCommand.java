package org.midrank.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.midrank.analysis.WrongCallException;
import org.midrank.batch.Batch;
import org.midrank.batch.SearchedKind;
import org.midrank.batch.Settings;
import org.midrank.files.WorkbookException;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code midrank fill}. */
@CommandLine.Command(
    name = "fill",
    header = "Compute the Midrank formulas in workbooks, and add result sheets.",
    customSynopsis = "midrank fill PATH... [FLAGS]",
    description =
        "The analyses come from the flags, else from --plan, else from the workbook's own sheet"
            + " Analyses. With none of these, and no Midrank formula, every numeric column is described."
            + " A COLUMN is a heading, a range such as B2:B10, or a defined name.",
    footer = {
      "  midrank fill trial.xlsx --test signrank --data After --versus Before",
      "  midrank fill wards --test ranksum --data Stay --group Ward --summary all.csv",
      "  midrank fill *.xlsx --plan plan.xlsx --out results"
    },
    modelTransformer = FieldFlags.class)
final class FillCommand implements Command {
  @Spec CommandSpec spec = CommandSpec.create();

  @Parameters(
      paramLabel = "PATH",
      arity = "1..*",
      description =
          "A file (xlsx, xlsm, ods, xls, xlsb, or text such as csv), a folder, or a pattern such as *.csv.")
  List<String> paths = new ArrayList<>();

  @Option(
      names = "--plan",
      paramLabel = "WORKBOOK",
      description = "Apply that workbook's sheet Analyses to every input.")
  Optional<Path> plan = Optional.empty();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description =
          "Write there, under the same relative names. Default: NAME-results.xlsx beside the input.")
  Optional<Path> out = Optional.empty();

  @Option(names = "--in-place", arity = "0", description = "Replace the input, atomically.")
  boolean inPlace;

  @Option(
      names = "--brief",
      arity = "0",
      description = "One page to hand in for each analysis, in place of the full report.")
  boolean brief;

  @Option(
      names = "--live",
      arity = "0",
      description =
          "Write Midrank formulas, which follow the data in Calc with the extension. Default: plain values.")
  boolean live;

  @Option(
      names = "--summary",
      paramLabel = "FILE",
      description = "Write one row per analysis of all workbooks, to NAME.csv or NAME.xlsx.")
  Optional<Path> summary = Optional.empty();

  @Option(
      names = "--summary-only",
      arity = "0",
      description = "Write no workbooks, only the findings and the summary.")
  boolean summaryOnly;

  @Option(
      names = "--include",
      paramLabel = "KIND",
      split = ",",
      description =
          "What else to take from folders: csv, txt, ods, xls, or all. Default: only xlsx and xlsm.")
  List<String> include = new ArrayList<>();

  @Option(
      names = "--jobs",
      paramLabel = "N",
      description = "Workbooks at a time. Default: the number of cores.")
  int jobs = Runtime.getRuntime().availableProcessors();

  @Mixin TextFlags text = new TextFlags();

  Settings settings() throws WrongCallException {
    return new Settings(
        paths,
        SearchedKind.included(include),
        text.options(),
        FieldFlags.given(spec),
        plan,
        out,
        inPlace,
        live,
        brief,
        summary,
        summaryOnly,
        jobs);
  }

  @Override
  public int run(Terminal terminal) throws WrongCallException {
    Batch batch = new Batch(settings());
    Progress progress = new Progress(terminal, batch.size());
    if (batch.ignoresPlan()) {
      terminal.say("The flags name the analyses, so the plan is not used.");
    }
    progress.show();
    batch.run(progress::report);
    progress.passedOver(batch.passedOver());
    boolean summed = summary.isEmpty() || writeSummary(terminal, batch, summary.get());
    progress.finish(summaryOnly ? "read" : "written");
    return summed && !progress.anyFailed() ? DONE : FAILED;
  }

  private static boolean writeSummary(Terminal terminal, Batch batch, Path summary) {
    try {
      batch.writeSummary();
      terminal.say("Summary: " + summary);
      return true;
    } catch (WorkbookException e) {
      terminal.fail(summary + ": " + e.reason());
      return false;
    }
  }
}
