package org.midrank.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.midrank.cli.Books.PAIRED;
import static org.midrank.cli.Books.TRIAL;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@code fill} and {@code eval} do with files that are no .xlsx. */
class OtherFormatsTest {
  private static final String TEXT = TRIAL.replace('|', ',');

  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  private Path copy(String sample) throws IOException {
    return Files.copy(Path.of("src/test/resources/files", sample), folder.resolve(sample));
  }

  @ParameterizedTest
  @CsvSource({"a.csv, a", "a.b.TXT, a.b", "a.xls, a", "a.xlsm, a", "a.xlsx, a", "a, a"})
  void theOutputIsANewXlsx(String name, String stem) throws IOException {
    Path input = write(name, TEXT);

    assertThat(Call.fill(folder, "./" + name + " " + PAIRED).code()).isZero();
    assertThat(Call.fill(folder, "./" + name + " --out ./out " + PAIRED).code()).isZero();

    assertThat(Books.lastSheet(folder.resolve(stem + "-results.xlsx"))).contains("0.0390625");
    assertThat(folder.resolve("out").toFile().list()).containsExactly(stem + ".xlsx");
    assertThat(input).hasContent(TEXT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"plain.csv", "calc.ods", "calc.xls", "strict.xlsx"})
  void isNeverWrittenTo(String sample) throws IOException {
    Path input = copy(sample);
    byte[] before = Files.readAllBytes(input);

    Call call = Call.fill(folder, "./" + sample + " --in-place");

    assertThat(call.code()).isOne();
    assertThat(call.err()).hasLineCount(1).contains("--in-place");
    assertThat(input).hasBinaryContent(before);
    assertThat(folder.toFile().list()).containsExactly(sample);
  }

  @Test
  void twoFormatsOfOneNameDoNotShareAnOutput() throws IOException {
    write("in/a.csv", TEXT);
    Books.save(folder.resolve("in/a.xlsx"), "Own", TRIAL);

    Call call = Call.fill(folder, "./in --include csv --out ./out " + PAIRED);

    assertThat(call.err())
        .hasLineCount(1)
        .contains("a.xlsx: its output", "would replace the output of");
    assertThat(Books.sheetNames(folder.resolve("out/a.xlsx"))).startsWith("a");
  }

  @Test
  void neverReplacesTheUsersWorkbookOfTheSameName() throws IOException {
    write("a.csv", TEXT);
    Books.save(folder.resolve("a.xlsx"), "Own", TRIAL);

    assertThat(Call.fill(folder, "./a.csv --out ./ " + PAIRED).err()).contains("did not make");
    assertThat(Books.sheetNames(folder.resolve("a.xlsx"))).containsExactly("Own");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ./ | 1 workbook read, 0 failed; 1 analysis done, 0 failed; 3 files passed over
          ./ | --include csv,txt reads
          ./ ./b.csv | 2 analyses done, 0 failed; 2 files passed over
          ./ --include CSV,ods | 3 analyses done, 0 failed; 1 file passed over
          ./ --include all | 4 analyses done, 0 failed.
          ./*.csv | 1 analysis done, 0 failed.
          """)
  void aSearchTakesWhatIsAskedForAndNoSummary(String paths, String count) throws IOException {
    Books.save(folder.resolve("a.xlsx"), "Data", TRIAL);
    write("b.csv", TEXT);
    write("c.tsv", TRIAL.replace('|', '\t'));
    write("d.txt", TEXT);
    String line = paths + " --summary-only --summary ./all.csv " + PAIRED;

    Call first = Call.fill(folder, line);

    assertThat(first.out()).contains(count);
    assertThat(Call.fill(folder, line)).isEqualTo(first);
    assertThat(folder.toFile().list())
        .containsExactlyInAnyOrder("a.xlsx", "b.csv", "c.tsv", "d.txt", "all.csv");
  }

  @Test
  void aShellsPatternMayNameTheEarlierSummary() throws IOException {
    write("a.csv", TEXT);
    Call.fill(folder, "./a.csv --summary ./all.csv " + PAIRED);

    Call again = Call.fill(folder, "./a.csv ./all.csv --summary ./all.csv " + PAIRED);

    assertThat(again.out()).contains("1 workbook written, 0 failed");
  }

  @Test
  void flagsOverrideTheGuesses() throws IOException {
    String text = "Id#Łódź\na#1,234\nb#2,345\nc#3,456\n";
    Files.writeString(folder.resolve("a.csv"), text, Charset.forName("windows-1250"));
    String told = "./a.csv --encoding windows-1250 --separator #";
    String test = " --test sign --data Łódź";

    assertThat(Call.fill(folder, told + test).err()).contains("--decimal");
    assertThat(Call.summary(folder, told + test + " --decimal comma").get(0))
        .containsEntry("estimate", "2.345");
    assertThat(
            Call.of(false, Call.words(folder, "eval SUM(B:B) --decimal . --in " + told))
                .out()
                .lines())
        .containsExactly("7035");
  }

  @Test
  void withoutAWorkbookTheConsoleSaysWhatWasGuessed() throws IOException {
    write("a.csv", TRIAL.replace('|', ';').replace('.', ','));

    assertThat(Call.fill(folder, "./a.csv --summary-only " + PAIRED).out()).contains("semicolon");
  }

  @Test
  void moreRowsThanASheetHasNeedSummaryOnly() throws IOException {
    write("a.csv", "Id,Score\n" + "a,1\nb,-2\n".repeat(1 << 19) + "c,3\n");
    String line = "./a.csv --test sign --data Score";

    assertThat(Call.fill(folder, line).err()).hasLineCount(1).contains("--summary-only");
    assertThat(Call.summary(folder, line + " --summary-only").get(0)).containsEntry("n", "1048577");
  }
}
