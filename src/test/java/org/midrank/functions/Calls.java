package org.midrank.functions;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.midrank.cells.Cell;
import org.midrank.cells.ErrorCode;
import org.midrank.cells.Grid;
import org.midrank.cells.Labels;
import org.midrank.cells.Value;

/** Calls cell functions as a host would. */
final class Calls {
  private Calls() {}

  static Value call(String name, Value... arguments) {
    return Catalogue.find(name).orElseThrow().call(List.of(arguments));
  }

  static double number(String name, Value... arguments) {
    Cell result = call(name, arguments).asGrid().cell(0, 0);
    assertThat(result).isInstanceOf(Cell.Numeric.class);
    return ((Cell.Numeric) result).value();
  }

  static String text(String name, Value... arguments) {
    return ((Cell.Text) call(name, arguments)).value();
  }

  static ErrorCode error(String name, Value... arguments) {
    return ((Cell.Failure) call(name, arguments)).code();
  }

  /** The values of a report by their labels. */
  static Map<String, Cell> report(String family, Value... arguments) {
    Grid table = call(family + ".REPORT", arguments).asGrid();
    Map<String, Cell> rows = new LinkedHashMap<>();
    for (int row = 0; row < table.rows(); row++) {
      assertThat(rows.put(Labels.text(table.cell(row, 0)), table.cell(row, 1))).isNull();
    }
    return rows;
  }

  /** A range from rows split at {@code ;} and cells split at {@code |}; text may start with '. */
  static Grid range(String cells) {
    return Grid.ofRows(
        Arrays.stream(cells.split(";", -1))
            .map(row -> Arrays.stream(row.split("\\|", -1)).map(Calls::cell).toList())
            .toList());
  }

  static Cell cell(String typed) {
    return typed.matches("-?[0-9]+(\\.[0-9]+)?(E-?[0-9]+)?")
        ? Cell.of(Double.parseDouble(typed))
        : Cell.of(typed.replaceFirst("^'", ""));
  }

  /** Arguments split at spaces: ranges, cells, or {@code _} for an omitted one. */
  static Value[] arguments(String all) {
    return Arrays.stream(all.split(" ")).map(Calls::argument).toArray(Value[]::new);
  }

  private static Value argument(String typed) {
    if (typed.contains(";") || typed.contains("|")) {
      return range(typed);
    }
    return typed.equals("_") ? Cell.empty() : cell(typed);
  }
}
