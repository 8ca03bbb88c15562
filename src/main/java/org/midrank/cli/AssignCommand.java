package org.midrank.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.midrank.analysis.Field;
import org.midrank.analysis.Request;
import org.midrank.analysis.TestSpec;
import org.midrank.analysis.WrongCallException;
import org.midrank.coursework.Assigner;
import org.midrank.coursework.Listener;
import org.midrank.coursework.OwnSamples;
import org.midrank.coursework.assignment.AssignmentForm;
import org.midrank.coursework.assignment.OwnData;
import org.midrank.coursework.exercise.Exercise;
import org.midrank.files.WorkbookException;
import picocli.CommandLine;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code midrank assign}. */
@CommandLine.Command(
    name = "assign",
    header = "Give each student of a class a workbook with data of their own.",
    customSynopsis = "midrank assign TEST --roster FILE --out FOLDER [FLAGS]",
    modelTransformer = AssignCommand.ColumnFlags.class,
    footer = {
      "  midrank assign ranksum --roster class.csv --out week3",
      "  midrank assign sign --roster class.csv --out week4 --questions z,p:2,decision",
      "  midrank assign signrank --roster class.csv --out week5 --from trial.xlsx",
      "      --data After --versus Before"
    })
final class AssignCommand implements Command {
  private static final List<Field> TERMS =
      List.of(Field.ALTERNATIVE, Field.CONFIDENCE, Field.METHOD);

  private static final String METHODS =
      "Of the p-value: exact (default); or normal, normal-cc, normal-plain, chi-square or t, as the test has them.";

  /** Adds the flags of {@code fill} that find samples, and the terms that an assignment has. */
  static final class ColumnFlags implements IModelTransformer {
    @Override
    public CommandSpec transform(CommandSpec command) {
      for (Field field : Field.values()) {
        if (field.isFlag()
            && field != Field.TEST
            && field != Field.CONTROL
            && (!field.isOption() || TERMS.contains(field))) {
          OptionSpec.Builder flag = FieldFlags.flag(field).toBuilder().order(0);
          command.addOption((field == Field.METHOD ? flag.description(METHODS) : flag).build());
        }
      }
      return command;
    }
  }

  @Spec @Nullable CommandSpec spec;

  @Parameters(
      paramLabel = "TEST",
      description = "sign, signrank, ranksum, binomial, kruskal, friedman or spearman.")
  String test = "";

  @Option(
      names = "--roster",
      paramLabel = "FILE",
      required = true,
      description = "The class list: a table with the heading id, and perhaps name.")
  Path roster = Path.of("");

  @Option(
      names = "--out",
      paramLabel = "FOLDER",
      required = true,
      description = "Gets key.xlsx and the folder students. Run again to add late students.")
  Path out = Path.of("");

  @Option(
      names = "--questions",
      paramLabel = "LIST",
      description =
          "From hypotheses, statistic, z, p, decision, estimate, lower, upper and effect, with any points, as in statistic:2,p,decision.")
  String questions = "";

  @Option(
      names = "--size",
      paramLabel = "N",
      description = "The rows, or the values of each group, as in 10 or 6,9.")
  String size = "";

  @Option(
      names = "--story",
      paramLabel = "TEXT",
      description = "Your own words on what the data are, or a text file that holds them.")
  String story = "";

  @Option(
      names = "--names",
      paramLabel = "LIST",
      description = "The headings of the data, as in \"Drug,Placebo\".")
  String names = "";

  @Option(
      names = "--seed",
      paramLabel = "N",
      description =
          "With the id, it decides a student's data. Default: a new one, kept in the key.")
  long seed;

  @Option(
      names = "--from",
      paramLabel = "WORKBOOK",
      description = "Draw from your own data, which --data and the other flags of fill find.")
  @Nullable Path from;

  @Override
  public int run(Terminal terminal) throws WrongCallException {
    return TerminalListener.follow(terminal, this::assign);
  }

  private void assign(Listener listener) throws WrongCallException, WorkbookException {
    CommandSpec command = Objects.requireNonNull(spec);
    Map<Field, List<String>> fields = FieldFlags.given(command);
    Function<Field, String> typed = field -> fields.getOrDefault(field, List.of("")).get(0);
    Exercise exercise =
        AssignmentForm.exercise(TestSpec.find(test).map(TestSpec::word).orElse(test));
    AssignmentForm form =
        new AssignmentForm(
            exercise,
            questions,
            typed.apply(Field.ALTERNATIVE),
            typed.apply(Field.CONFIDENCE),
            typed.apply(Field.METHOD),
            size,
            storyText(),
            names,
            from == null ? typed.apply(Field.VERSUS) : "");
    fields.keySet().removeAll(TERMS);
    boolean seeded = !command.findOption("seed").originalStringValues().isEmpty();
    Optional<OwnData> own = ownData(exercise, fields, listener);
    new Assigner(out, listener)
        .assign(form, roster, seeded ? Optional.of(seed) : Optional.empty(), own);
  }

  private Optional<OwnData> ownData(
      Exercise exercise, Map<Field, List<String>> columns, Listener listener)
      throws WrongCallException, WorkbookException {
    if (from != null) {
      columns.put(Field.TEST, List.of(exercise.outline().word()));
      return Optional.of(OwnSamples.find(from, Request.ofFlags(columns), listener));
    }
    for (Field field : columns.keySet()) {
      if (field != Field.VERSUS) {
        throw new WrongCallException(
            "--" + field.word() + " needs --from to name the workbook with your data");
      }
    }
    return Optional.empty();
  }

  private String storyText() throws WrongCallException {
    if (!story.matches("(?i).*\\.(txt|md)")) {
      return story;
    }
    try {
      return String.join("\n", Files.readAllLines(Path.of(story))).replace("\uFEFF", "");
    } catch (IOException | InvalidPathException e) {
      throw new WrongCallException(
          "--story names "
              + story
              + ", which cannot be read; check its name, and save it as UTF-8");
    }
  }
}
