package org.midrank.cli;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.midrank.analysis.Field;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Gives a command a flag for each {@link Field} of an analysis. */
final class FieldFlags implements IModelTransformer {
  private static final int BEFORE_OTHER_FLAGS = -2;

  @Override
  public CommandSpec transform(CommandSpec command) {
    for (Field field : Field.values()) {
      if (field != Field.NAME) {
        command.addOption(flag(field));
      }
    }
    return command;
  }

  static OptionSpec flag(Field field) {
    return OptionSpec.builder("--" + field.word())
        .paramLabel(words(field).get(0))
        .description(words(field).get(1).replace("%", "%%"))
        .type(field == Field.DATA ? String[].class : String.class)
        .order(BEFORE_OTHER_FLAGS)
        .build();
  }

  private static List<String> words(Field field) {
    return switch (field) {
      case DATA ->
          List.of(
              "COLUMN",
              "The values. Repeat it for one analysis per column; for kruskal and friedman the columns are the samples.");
      case TEST ->
          List.of(
              "NAME",
              "sign, signrank, ranksum, quantile, binomial, mean, kruskal, friedman, shapiro or describe; or a usual name such as mann-whitney or t.");
      case VERSUS ->
          List.of(
              "NUMBER|COLUMN",
              "The null value (default 0; for binomial 0.5), the paired column, or for ranksum the second sample.");
      case GROUP -> List.of("COLUMN", "Labels that split the data into samples.");
      case SUCCESS -> List.of("VALUE", "For binomial: the cell value that counts as a success.");
      case SUCCESSES -> List.of("N", "For binomial without --data: the count of successes.");
      case TRIALS -> List.of("N", "With --successes: the count of trials.");
      case SHEET -> List.of("NAME", "Needed only when the headings are on several sheets.");
      case ALTERNATIVE -> List.of("WORD", "two-sided (default), greater or less.");
      case CONFIDENCE -> List.of("LEVEL", "Such as 0.9 or 90. Default 0.95.");
      case METHOD ->
          List.of(
              "WORD",
              "Of the p-value: auto (default), exact, normal and others, as the test's function takes them.");
      case INTERVAL ->
          List.of(
              "WORD", "Of the confidence interval: exact (default), normal and others, likewise.");
      case ZEROS -> List.of("WORD", "For signrank: drop (default), pratt or positive.");
      case QUANTILE -> List.of("Q", "For quantile: which one, such as 0.75.");
      case SIGMA ->
          List.of("NUMBER", "For mean: the known standard deviation, which makes it a z-test.");
      case ADJUST ->
          List.of(
              "METHOD",
              "For adjusted p-values: holm (default), bonferroni, hochberg, bh, by or none.");
      default -> List.of("VALUE", "");
    };
  }

  /** The values of those that were given, as they were typed. */
  static Map<Field, List<String>> given(CommandSpec command) {
    Map<Field, List<String>> fields = new EnumMap<>(Field.class);
    for (Field field : Field.values()) {
      OptionSpec flag = command.findOption(field.word());
      if (flag != null && !flag.originalStringValues().isEmpty()) {
        fields.put(field, List.copyOf(flag.originalStringValues()));
      }
    }
    return fields;
  }
}
