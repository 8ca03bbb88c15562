package org.midrank.files.xlsx;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.ss.util.WorkbookUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.midrank.cells.Area;
import org.midrank.cells.Reference;
import org.midrank.files.FormulaWord;
import org.midrank.files.SheetNames;
import org.midrank.files.StoredValues;
import org.midrank.files.container.XmlReader;

class TextPropertiesTest {
  @Property(seed = "1", tries = 20_000)
  void numbersAreReadAsTheJdkReadsThem(
      @ForAll @LongRange(min = -999_999_999_999_999_999L, max = 999_999_999_999_999_999L) long seed,
      @ForAll @IntRange(max = 19) int decimals) {
    for (long digits : new long[] {seed, new Random(seed).nextLong() / 100}) {
      String text = BigDecimal.valueOf(digits, decimals).toPlainString();
      assertThat(StoredValues.number(text)).as(text).isEqualTo(Double.parseDouble(text));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "9007199254740993",
        "9007199254740993.0",
        "4503599627370497.5",
        "18014398509481983.0"
      })
  void halfwayNumbersRoundToEven(String text) {
    assertThat(StoredValues.number(text)).isEqualTo(Double.parseDouble(text));
  }

  @Test
  void aFormulaIsEscapedAsTextIsAndNeverCut() {
    String tail = "&1".repeat(20_000);
    assertThat(Xml.formula("'a_x0041_'!A1" + tail))
        .startsWith("'a_x005F_x0041_'!A1&amp;1")
        .hasSizeGreaterThan(100_000);
  }

  @Property(seed = "5", tries = 20_000)
  void writtenNumbersReadBackExactly(@ForAll long seed, @ForAll @IntRange(max = 8) int decimals) {
    Random random = new Random(seed);
    double typed =
        BigDecimal.valueOf(random.nextLong() >> random.nextInt(64), decimals).doubleValue();
    for (double number : new double[] {typed, Math.nextUp(typed), typed * 1e200, typed / 1e200}) {
      assertThat(Double.parseDouble(Xml.number(number))).isEqualTo(number);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"0", "-7", "0.0001", "-0.05", "120.3", "9999999.9999", "0.12345", "1.0E15"})
  void numbersAreWrittenWithNoNeedlessDigit(String text) {
    assertThat(Xml.number(Double.parseDouble(text))).isEqualTo(text);
  }

  @Property(seed = "2")
  void addressesAgreeWithPoi(
      @ForAll @IntRange(max = Area.SHEET_ROWS - 1) int row,
      @ForAll @IntRange(max = Area.SHEET_COLUMNS - 1) int column) {
    assertThat(Area.address(row, column))
        .isEqualTo(new CellReference(row, column).formatAsString());
    assertThat(Reference.parseArea(new CellReference(row, column, true, true).formatAsString()))
        .contains(Area.cell(row, column));
  }

  @Property(seed = "3")
  void anyTextSurvivesACell(@ForAll String text) throws IOException {
    String tricky = text + "_x0041__x0041_\r\n\0";
    try (XmlReader xml = XmlReader.of("<t>" + Xml.cellText(tricky) + "</t>")) {
      xml.root();
      assertThat(Xml.decode(xml.text())).isEqualTo(tricky);
    }
  }

  @Property(seed = "4")
  void chosenSheetNamesAreLegalAndNew(@ForAll String wanted) {
    String first = SheetNames.choose("'" + wanted + "[?]'", Set.of());
    String second = SheetNames.choose(first, Set.of(SheetNames.key(first)));
    WorkbookUtil.validateSheetName(first);
    WorkbookUtil.validateSheetName(second);
    assertThat(second).isNotEqualToIgnoringCase(first).hasSizeLessThanOrEqualTo(31);
    assertThat(SheetNames.choose(second, Set.of())).isEqualTo(second);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          1E5+1.5E-3+"A1" | ``
          'It''s'!$A1:B$2+Jan:Mar!3:4 | REFERENCE It's $A1:B$2, REFERENCE Jan:Mar 3:4
          A1:Data!B2 | REFERENCE  A1, COLON  :, REFERENCE Data B2
          LOG10(XFE1) | FUNCTION  LOG10, NAME  XFE1
          [1]Data!A1+[1]!Rate | REFERENCE [1]Data A1, NAME [1] Rate
          T[[#All],[a']!]]+Data!#REF! | TABLE  T[[#All],[a']!]], ERROR Data #REF!
          """)
  void findsTheWordsOfAFormula(String formula, String words) {
    assertThat(
            FormulaWord.in(formula).stream()
                .map(w -> w.kind() + " " + w.sheet() + " " + w.text())
                .collect(Collectors.joining(", ")))
        .isEqualTo(words);
  }
}
