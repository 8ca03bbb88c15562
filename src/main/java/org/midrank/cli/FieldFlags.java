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
      if (field.isFlag()) {
        command.addOption(flag(field));
      }
    }
    return command;
  }

  static OptionSpec flag(Field field) {
    return OptionSpec.builder("--" + field.word())
        .paramLabel(field.valueName())
        .description(field.help().replace("%", "%%"))
        .type(field.repeats() ? String[].class : String.class)
        .order(BEFORE_OTHER_FLAGS)
        .build();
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
