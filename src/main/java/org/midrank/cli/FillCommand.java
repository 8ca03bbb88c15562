package org.midrank.cli;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.midrank.analysis.Field;
import org.midrank.analysis.WrongCallException;
import org.midrank.batch.Batch;
import org.midrank.batch.Settings;
import org.midrank.cli.Usage.Flag;
import org.midrank.files.xlsx.WorkbookException;

/** {@code midrank fill}. */
record FillCommand(Terminal terminal) implements Command {
  private static final Flag DATA =
      new Flag(
          "--data",
          "COLUMN",
          true,
          "The values. Repeat it for one analysis per column; for kruskal and friedman the columns are the samples.");
  private static final Flag PLAN =
      new Flag("--plan", "WORKBOOK", "Apply that workbook's sheet Analyses to every input.");
  private static final Flag OUT =
      new Flag(
          "--out",
          "DIR",
          "Write there, under the same relative names. Default: NAME-results.xlsx beside the input.");
  private static final Flag IN_PLACE = new Flag("--in-place", "", "Replace the input, atomically.");
  private static final Flag LIVE =
      new Flag(
          "--live",
          "",
          "Write Midrank formulas, which follow the data in Calc with the extension. Default: plain values.");
  private static final Flag SUMMARY =
      new Flag(
          "--summary", "FILE", "Write one row per analysis of all workbooks, as .csv or .xlsx.");
  private static final Flag JOBS =
      new Flag("--jobs", "N", "Workbooks at a time. Default: the number of cores.");

  /** Those without a constant are named as their {@link Field}. */
  private static final List<Flag> FLAGS =
      List.of(
          new Flag(
              "--test",
              "NAME",
              "sign, signrank, ranksum, quantile, binomial, mean, kruskal, friedman, shapiro or describe; or a usual name such as mann-whitney or t."),
          DATA,
          new Flag(
              "--versus",
              "NUMBER|COLUMN",
              "The null value (default 0; for binomial 0.5), the paired column, or for ranksum the second sample."),
          new Flag("--group", "COLUMN", "Labels that split the data into samples."),
          new Flag("--success", "VALUE", "For binomial: the cell value that counts as a success."),
          new Flag("--successes", "N", "For binomial without --data: the count of successes."),
          new Flag("--trials", "N", "With --successes: the count of trials."),
          new Flag("--sheet", "NAME", "Needed only when the headings are on several sheets."),
          new Flag("--alternative", "WORD", "two-sided (default), greater or less."),
          new Flag("--confidence", "LEVEL", "Such as 0.9 or 90. Default 0.95."),
          new Flag(
              "--method",
              "WORD",
              "Of the p-value: auto (default), exact, normal and others, as the test's function takes them."),
          new Flag(
              "--interval",
              "WORD",
              "Of the confidence interval: exact (default), normal and others, likewise."),
          new Flag("--zeros", "WORD", "For signrank: drop (default), pratt or positive."),
          new Flag("--quantile", "Q", "For quantile: which one, such as 0.75."),
          new Flag(
              "--sigma",
              "NUMBER",
              "For mean: the known standard deviation, which makes it a z-test."),
          PLAN,
          OUT,
          IN_PLACE,
          LIVE,
          SUMMARY,
          new Flag(
              "--adjust",
              "METHOD",
              "For adjusted p-values: holm (default), bonferroni, hochberg, bh, by or none."),
          JOBS);

  @Override
  public Usage usage() {
    return new Usage(
        "fill",
        "PATH... [FLAGS]",
        "Compute the Midrank formulas in workbooks, and add result sheets.",
        "The analyses come from the flags, else from --plan, else from the workbook's own sheet"
            + " Analyses. With none of these, and no Midrank formula, every numeric column is described."
            + " A COLUMN is a heading, a range such as B2:B10, or a defined name.",
        new Usage.Operands(
            "PATH",
            1,
            Integer.MAX_VALUE,
            "An .xlsx or .xlsm workbook, a folder, or a pattern such as *.xlsx."),
        FLAGS,
        List.of(
            "fill trial.xlsx --test signrank --data After --versus Before",
            "fill wards --test ranksum --data Stay --group Ward --summary all.csv",
            "fill *.xlsx --plan plan.xlsx --out results"));
  }

  @Override
  public int run(GivenFlags arguments) throws WrongCallException {
    Settings settings = settings(arguments);
    Batch batch = new Batch(settings);
    Progress progress = new Progress(terminal, batch.size());
    if (batch.ignoresPlan()) {
      terminal.say("The flags name the analyses, so the plan is not used.");
    }
    progress.start();
    batch.run(progress::report);
    progress.passedOver(batch.passedOver());
    boolean summed = settings.summary().isEmpty() || writeSummary(batch, settings.summary().get());
    progress.finish();
    return summed && !progress.anyFailed() ? DONE : FAILED;
  }

  private boolean writeSummary(Batch batch, Path summary) {
    try {
      batch.writeSummary();
      terminal.say("Summary: " + summary);
      return true;
    } catch (WorkbookException e) {
      terminal.fail(summary + ": " + e.reason());
      return false;
    }
  }

  private static Settings settings(GivenFlags arguments) throws WrongCallException {
    Map<Field, String> fields = new EnumMap<>(Field.class);
    for (Field field : Field.values()) {
      List<String> given = arguments.all("--" + field.word());
      if (field != Field.DATA && !given.isEmpty()) {
        fields.put(field, given.get(0));
      }
    }
    return new Settings(
        arguments.operands(),
        arguments.all(DATA.name()),
        fields,
        arguments.path(PLAN),
        arguments.path(OUT),
        arguments.has(IN_PLACE),
        arguments.has(LIVE),
        arguments.path(SUMMARY),
        arguments.integer(JOBS, Runtime.getRuntime().availableProcessors()));
  }
}
