package org.midrank.calc.form;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.midrank.cells.Area;
import org.midrank.cells.InputException;

class TypedRangeTest {
  private static final OpenDocument BOOK = new TextBook("", false);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          b2:c9 | Data | B2:C9
          C9 : B2 | Data | B2:C9
          =$B$2:$C$9 | Data | B2:C9
          $Other.$B$2:$C$9 | Other | B2:C9
          $other.B2:$Other.C9 | Other | B2:C9
          Other!B2:C9 | Other | B2:C9
          Other!R2C2:R9C3 | Other | B2:C9
          $'Ann''s; data.2'.$AB$7 | Ann's; data.2 | AB7
          B:C | Data | B1:C1048576
          2:3 | Data | A2:XFD3
          Scores | Data | B2:B4
          """)
  void readsEachNotation(String typed, String sheet, String range) {
    assertThat(TypedRange.split(typed)).containsExactly(typed);
    TypedRange place = TypedRange.read(typed, BOOK);
    assertThat(place.sheet()).isEqualTo(sheet);
    assertThat(place.range()).hasToString(range);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "B",
        "12",
        "B2:",
        "B2:C",
        "B0:B4",
        "B2-B9",
        "A1:A2000000",
        "$",
        "Gone.A1:A2",
        "Data.A1:Other.A2",
        "'Other.A1"
      })
  void refusesWhatIsNotOneRange(String typed) {
    assertThatThrownBy(() -> TypedRange.read(typed, BOOK)).isInstanceOf(InputException.class);
  }

  @Property(seed = "1", tries = 200)
  void readsWhatItWrites(
      @ForAll @IntRange(max = 2) int sheet,
      @ForAll @IntRange(max = 1_000_000) int row,
      @ForAll @IntRange(max = 16_000) int column,
      @ForAll @IntRange(min = 1, max = 300) int size) {
    TypedRange place =
        new TypedRange(BOOK.sheetNames().get(sheet), Area.sized(row, column, size, size));
    String text = place.text(BOOK);
    assertThat(TypedRange.split(text + "; " + text)).containsExactly(text, text);
    assertThat(TypedRange.read(text, BOOK)).isEqualTo(place);
  }
}
