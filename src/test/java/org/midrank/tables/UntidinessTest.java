package org.midrank.tables;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.midrank.cells.Cell;
import org.midrank.cells.InputException;
import org.midrank.cells.NumberText;

/** Clean tables of random numbers, made untidy in several ways at once. */
class UntidinessTest {
  private static final List<String> NAMES =
      List.of("Ash", "Birch", "Cedar", "Elm", "Fir", "Hazel", "Larch", "Maple", "Oak", "Pine");

  /** The first column: ids, names, row numbers, dates, groups, or none. */
  private static String key(int style, int row) {
    return switch (style) {
      case 0 -> "P" + row + "|";
      case 1 -> NAMES.get(row % NAMES.size()) + "wood".repeat(row / NAMES.size()) + "|";
      case 2 -> (row + 1) + "|";
      case 3 -> "date:" + (45000 + row) + "|";
      case 4 -> (row % 2 == 0 ? "M|" : "F|");
      default -> "";
    };
  }

  @Property(tries = 500, seed = "7")
  void givesTheCleanColumn(@ForAll long seed) {
    Random random = new Random(seed);
    int style = random.nextInt(6);
    int decimals = random.nextInt(3);
    int span = List.of(5, 100, 3000).get(random.nextInt(3));
    List<BigDecimal> before = sample(random, 6 + random.nextInt(20), span, decimals);
    List<BigDecimal> after = sample(random, before.size(), span, decimals);
    String text = untidy(random, style, before, after);

    List<Column> found = Tables.of(new TextSheet(text)).headed("After");

    assertThat(found).as(text).hasSize(1);
    List<Double> read =
        InputException.attempt(
            () ->
                LayoutsTest.kept(LayoutsTest.checked(found.get(0).select())).stream()
                    .map(UntidinessTest::number)
                    .filter(x -> !x.isNaN())
                    .toList(),
            refusal -> {
              throw new AssertionError(refusal.reason() + "\n" + text);
            });
    assertThat(read).as(text).isEqualTo(after.stream().map(BigDecimal::doubleValue).toList());
  }

  private static double number(Cell cell) {
    return cell instanceof Cell.Numeric number
        ? number.value()
        : NumberText.read(((Cell.Text) cell).value()).value();
  }

  private static List<BigDecimal> sample(Random random, int size, int span, int decimals) {
    return IntStream.range(0, size)
        .mapToObj(i -> BigDecimal.valueOf(1 + random.nextInt(span), decimals))
        .toList();
  }

  private static String untidy(
      Random random, int style, List<BigDecimal> before, List<BigDecimal> after) {
    String blank = style < 5 ? "|" : "";
    String headings =
        (style < 5 ? List.of("Patient|", "Name|", "No.|", "Day|", "Sex|").get(style) : "")
            + "Before|After";
    List<String> rows = new ArrayList<>();
    maybe(random, rows, "Ward 7, spring 2024");
    maybe(random, rows, "Scores|n = 9", "");
    maybe(random, rows, "");
    rows.add(headings);
    maybe(random, rows, blank + "(mg/m2)|(mg/m2)");
    String quote = random.nextInt(4) == 0 ? "' " : "";
    for (int i = 0; i < before.size(); i++) {
      switch (random.nextInt(25)) {
        case 0, 1 -> rows.add("");
        case 2 -> rows.add(key(style, 50 + i) + "NA|-");
        case 3 -> rows.add(i > 0 ? headings : "");
        default -> {}
      }
      rows.add(key(style, i) + quote + before.get(i) + "|" + quote + after.get(i));
    }
    maybe(random, rows, "");
    if (style < 5) {
      maybe(random, rows, "Total|" + sum(before) + "|" + sum(after));
      maybe(
          random,
          rows,
          "Mean|" + mean(before) + "|" + mean(after),
          "n|" + before.size() + "|" + after.size());
    }
    maybe(random, rows, blank + "=MEDIAN(A1:Z20)~3|=MEDIAN(A1:Z20)~2");
    maybe(random, rows, "", blank + "|Source: records of 2024");
    maybe(random, rows, "", "Bed|Height|Weight", "B1|170|70", "B2|180|80");
    String margin = "|".repeat(random.nextInt(3));
    return margin + String.join("\n" + margin, rows);
  }

  private static void maybe(Random random, List<String> rows, String... more) {
    if (random.nextInt(3) == 0) {
      rows.addAll(List.of(more));
    }
  }

  private static BigDecimal sum(List<BigDecimal> values) {
    return values.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  private static BigDecimal mean(List<BigDecimal> values) {
    return sum(values).divide(BigDecimal.valueOf(values.size()), 2, RoundingMode.HALF_UP);
  }
}
