package org.midrank.files;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * A random table under headings, which each format's writer puts on the sheet Data. They add a
 * hidden sheet Spare, the name Block for A1:B2, and merge F1:G1.
 */
record MadeTable(List<List<Entry>> rows, BitSet hidden) {
  static final int COLUMNS = 5;
  private static final List<String> PIECES =
      List.of("Ü", "é", "a", "€", ",", ";", "|", "\t", "\"", "\n", "  ", "<", "&", "_x0041_", "=");

  record Entry(CellKind kind, double number, String text, NumberKind format) {
    static Entry of(CellKind kind, String text) {
      return new Entry(kind, Double.NaN, text, NumberKind.GENERAL);
    }

    static Entry of(double number, NumberKind format) {
      return new Entry(CellKind.NUMBER, number, "", format);
    }
  }

  /**
   * @param asText whether to keep to what a text file can hold
   */
  static MadeTable random(Random random, boolean asText) {
    List<List<Entry>> rows = new ArrayList<>();
    rows.add(
        IntStream.range(0, COLUMNS)
            .mapToObj(c -> Entry.of(CellKind.TEXT, "Größe" + words(random)))
            .toList());
    int[] kinds = random.ints(COLUMNS, 0, asText ? 6 : 8).toArray();
    BitSet hidden = new BitSet();
    for (int left = 3 + random.nextInt(30); left > 0; left--) {
      hidden.set(rows.size(), !asText && random.nextInt(5) == 0);
      List<Entry> row = new ArrayList<>();
      for (int kind : kinds) {
        boolean blank = !row.isEmpty() && random.nextInt(8) == 0;
        row.add(blank ? Entry.of(CellKind.BLANK, "") : entry(kind, random));
      }
      rows.add(row);
    }
    return new MadeTable(rows, hidden);
  }

  private static Entry entry(int kind, Random random) {
    return switch (kind) {
      case 0 ->
          Entry.of((random.nextInt(1 << random.nextInt(30)) - 50) / 100.0, NumberKind.GENERAL);
      case 1 -> Entry.of(CellKind.TEXT, "x" + words(random));
      case 2 -> Entry.of(CellKind.TEXT, "00" + random.nextInt(1000));
      case 3 -> Entry.of(40_000 + random.nextInt(9000) + random.nextInt(4) / 4.0, NumberKind.DATE);
      case 4 -> Entry.of(random.nextInt(64) / 32.0, NumberKind.TIME);
      case 5 -> Entry.of(random.nextInt(2000) / 1000.0, NumberKind.PERCENT);
      case 6 -> new Entry(CellKind.BOOLEAN, random.nextInt(2), "", NumberKind.GENERAL);
      default -> Entry.of(CellKind.ERROR, random.nextBoolean() ? "#N/A" : "#DIV/0!");
    };
  }

  private static String words(Random random) {
    return String.join(
        "", random.ints(random.nextInt(4), 0, PIECES.size()).mapToObj(PIECES::get).toList());
  }

  List<String> describedRows() {
    return IntStream.range(0, rows.size())
        .mapToObj(
            row ->
                Described.row(
                    rows.get(row).stream()
                        .map(e -> Described.cell(e.kind(), e.number(), e.text(), e.format()))
                        .toList(),
                    hidden.get(row)))
        .toList();
  }

  List<String> describedWorkbook() {
    List<String> lines = new ArrayList<>(List.of("Data [F1:G1]"));
    lines.addAll(describedRows());
    lines.addAll(List.of("Spare hidden []", "Block=Data!$A$1:$B$2"));
    return lines;
  }
}
