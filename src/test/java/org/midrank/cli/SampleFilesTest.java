package org.midrank.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.midrank.files.FileKind;

/** One made-up table, saved in many ways. The values come from counting all assignments. */
class SampleFilesTest {
  private static final String FLAGS = " --test ranksum --data Größe --group Gruppe --out ./out";

  @TempDir Path folder;

  private Path copy(String sample) throws IOException {
    return Files.copy(Path.of("src/test/resources/files", sample), folder.resolve(sample));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "calc.fods",
        "calc.ods",
        "calc.xls",
        "csv-named.xls",
        "excel-continental.csv",
        "excel-unicode.txt",
        "excel-utf8.csv",
        "old-mac.csv",
        "plain.csv",
        "quoted-decimal-commas.csv",
        "r-row-names.csv",
        "sep-line.csv",
        "strict.xlsx",
        "tabs.tsv",
        "thousands-continental.csv",
        "title-and-note.csv"
      })
  void givesTheSameResult(String sample) throws IOException {
    Path input = copy(sample);

    Map<String, String> row = Call.summary(folder, "./" + sample + FLAGS).get(0);

    assertThat(row).containsEntry("n", "17").containsEntry("statistic", "95.5");
    assertThat(Double.parseDouble(row.get("p"))).isCloseTo(0.17408473879062114, within(1e-12));
    assertThat(Double.parseDouble(row.get("estimate"))).isCloseTo(2.75, within(1e-12));
    assertThat(row.get("message")).contains("Übung");
    assertThat(FileKind.isText(input)).isEqualTo(!sample.matches("(calc|strict)\\..*"));
  }

  @Test
  void theResultSheetSaysWhatWasGuessed() throws IOException {
    copy("excel-continental.csv");
    Call.fill(folder, "./excel-continental.csv" + FLAGS);
    assertThat(String.valueOf(Books.lastSheet(folder.resolve("out/excel-continental.xlsx"))))
        .contains("Windows-1252", "semicolons", "decimal commas");
  }

  @Test
  void anUnclosedQuoteIsNamedByItsLine() throws IOException {
    copy("unclosed-quote.csv");
    Call call = Call.fill(folder, "./unclosed-quote.csv" + FLAGS);
    assertThat(call.code()).isOne();
    assertThat(call.err()).contains("line 5", "quotation mark");
  }
}
