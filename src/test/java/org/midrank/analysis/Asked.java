package org.midrank.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.midrank.cells.Book;
import org.midrank.cells.Place;
import org.midrank.cells.Reference;
import org.midrank.cells.SheetCells;
import org.midrank.tables.TextSheet;

/** Requests as tests write them, on a workbook of one sheet. */
public record Asked(SheetCells sheet) implements Book {
  /** A sheet written as for {@link TextSheet}, with slashes or line ends between the rows. */
  public static Asked of(String rows) {
    return new Asked(new TextSheet(rows.replace(" / ", "\n")));
  }

  /** Runs a line such as {@code sign --data A --versus 3}. */
  public List<Result> all(String line) {
    Map<Field, List<String>> fields = new EnumMap<>(Field.class);
    for (String flag : ("test " + line).split(" --", -1)) {
      String[] parts = flag.split(" ", 2);
      fields
          .computeIfAbsent(
              Field.valueOf(parts[0].toUpperCase(Locale.ROOT)), first -> new ArrayList<>())
          .add(parts[1]);
    }
    try {
      return Planner.run(new DataSheets(this), Request.ofFlags(fields)).toList();
    } catch (WrongCallException e) {
      return List.of(Result.failure(Outcome.failure("", Optional.empty(), "", e.reason())));
    }
  }

  public Result one(String line) {
    List<Result> all = all(line);
    assertThat(all).as(line).hasSize(1);
    return all.get(0);
  }

  public Outcome outcome(String line) {
    return one(line).outcome();
  }

  @Override
  public List<String> sheetNames() {
    return List.of(sheet.name());
  }

  @Override
  public boolean isVisible(String name) {
    return true;
  }

  @Override
  public SheetCells cells(String name) {
    return sheet;
  }

  @Override
  public Optional<Place> range(String text, String name) {
    return Reference.parseArea(text).map(range -> new Place(name, range));
  }

  @Override
  public boolean definesName(String text, String name) {
    return false;
  }
}
