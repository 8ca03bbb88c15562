package org.midrank.tables;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.midrank.cells.Area;
import org.midrank.cells.Cell;
import org.midrank.cells.ErrorCode;
import org.midrank.cells.SheetCells;

/**
 * A sheet written as text: a line for each row, with bars between the cells. A cell is a number,
 * {@code 'text}, {@code =FORMULA~value}, {@code date:45000}, {@code time:0.25}, {@code
 * percent:0.15}, TRUE, FALSE, an error such as {@code #DIV/0!}, or else text.
 */
public final class TextSheet implements SheetCells {
  /** One cell, as it was written. */
  private record Entry(Cell value, Format format, String formula) {}

  private static final Entry BLANK = new Entry(Cell.empty(), Format.PLAIN, "");

  private final NavigableMap<Integer, NavigableMap<Integer, Entry>> columns = new TreeMap<>();
  final List<Area> merged = new ArrayList<>();
  final List<Declared> declared = new ArrayList<>();
  final Set<Integer> hidden = new HashSet<>();

  public TextSheet(String text) {
    List<String> lines = text.lines().toList();
    for (int row = 0; row < lines.size(); row++) {
      String[] cells = lines.get(row).split("\\|", -1);
      for (int column = 0; column < cells.length; column++) {
        put(row, column, cells[column]);
      }
    }
  }

  public void hide(int row) {
    hidden.add(row);
  }

  void put(int row, int column, String text) {
    if (!text.isEmpty()) {
      columns.computeIfAbsent(column, c -> new TreeMap<>()).put(row, parse(text));
    }
  }

  private static Entry parse(String text) {
    if (text.startsWith("=")) {
      int tilde = text.indexOf('~');
      Entry value = tilde < 0 ? BLANK : parse(text.substring(tilde + 1));
      return new Entry(
          value.value(), value.format(), text.substring(1, tilde < 0 ? text.length() : tilde));
    }
    for (Format format : List.of(Format.DATE, Format.TIME, Format.PERCENT)) {
      if (text.matches("(?i)" + format + ":[0-9]{1,9}(\\.[0-9]+)?")) {
        return new Entry(parse(text.substring(text.indexOf(':') + 1)).value(), format, "");
      }
    }
    if (text.equals("TRUE") || text.equals("FALSE")) {
      return new Entry(Cell.of(text.equals("TRUE") ? 1 : 0), Format.BOOLEAN, "");
    }
    Cell value;
    if (text.matches("-?[0-9]+(\\.[0-9]+)?(E-?[0-9]+)?")) {
      value = Cell.of(Double.parseDouble(text));
    } else if (text.matches("#[A-Z/0]+!")) {
      value = new Cell.Failure(ErrorCode.VALUE, text);
    } else {
      value = Cell.of(text.startsWith("'") ? text.substring(1) : text);
    }
    return new Entry(value, Format.PLAIN, "");
  }

  /** Reads such as {@code B2:C9}. */
  public static Area range(String text) {
    String[] ends = text.split(":", -1);
    String last = ends[ends.length - 1];
    return new Area(
        ends[0].length() == 1 ? 0 : Integer.parseInt(ends[0].substring(1)) - 1,
        ends[0].charAt(0) - 'A',
        last.length() == 1 ? (1 << 20) - 1 : Integer.parseInt(last.substring(1)) - 1,
        last.charAt(0) - 'A');
  }

  private Entry at(int row, int column) {
    NavigableMap<Integer, Entry> cells = columns.get(column);
    return cells == null ? BLANK : cells.getOrDefault(row, BLANK);
  }

  @Override
  public String name() {
    return "Data";
  }

  @Override
  public int[] usedColumns() {
    return columns.keySet().stream().mapToInt(Integer::intValue).toArray();
  }

  @Override
  public int nextRow(int row, int column) {
    Integer next = columns.containsKey(column) ? columns.get(column).ceilingKey(row) : null;
    return next == null ? -1 : next;
  }

  @Override
  public Cell cell(int row, int column) {
    return at(row, column).value();
  }

  @Override
  public Format format(int row, int column) {
    return at(row, column).format();
  }

  @Override
  public String numberFormat(int row, int column) {
    return Map.of(Format.TIME, "h:mm", Format.PERCENT, "0%").getOrDefault(format(row, column), "");
  }

  @Override
  public String formula(int row, int column) {
    return at(row, column).formula();
  }

  @Override
  public List<Area> merged() {
    return merged;
  }

  @Override
  public boolean isHidden(int row) {
    return hidden.contains(row);
  }

  @Override
  public List<Declared> declared() {
    return declared;
  }
}
