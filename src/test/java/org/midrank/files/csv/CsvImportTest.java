package org.midrank.files.csv;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.midrank.cells.NumberText;
import org.midrank.files.Described;
import org.midrank.files.Limits;
import org.midrank.files.TextOptions;
import org.midrank.files.Workbook;
import org.midrank.files.WorkbookException;

/** In the tables, a slash ends a line and an arrow is a tab. */
class CsvImportTest {
  @TempDir Path folder;

  private static String read(byte[] file, TextOptions options) throws WorkbookException {
    try (Workbook workbook = Workbook.of(file, options)) {
      return String.join("/", Described.rows(workbook.sheets().get(0)));
    }
  }

  private static String read(String lines, TextOptions options) throws WorkbookException {
    return read(lines.replace('/', '\n').replace('→', '\t').getBytes(UTF_8), options);
  }

  private static TextOptions decimal(char mark) {
    return new TextOptions(Optional.empty(), Optional.empty(), Optional.of(mark));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '`',
      textBlock =
          """
          a;b                                   ~ 'a'|'b'
          ID;x/1;2,5                            ~ 'ID'|'x'/1|2.5
          a;b, cm/1;2,5/2;3,5                   ~ 'a'|'b, cm'/1|2.5/2|3.5
          Title, one//a;b/1;2,5/2;3,5//Note, x  ~ 'Title, one'//'a'|'b'/1|2.5/2|3.5//'Note, x'
          a,b/x;y,1/x;z,2                       ~ 'a'|'b'/'x;y'|1/'x;z'|2
          a, b/1, "x, y"/2, z                   ~ 'a'|' b'/1|'x, y'/2|' z'
          ,a,/1,2,3                             ~ |'a'/1|2|3
          "sep=|"/a|b/1|2                       ~ 'a'|'b'/1|2
          Height/1,5/2/3,25                     ~ 'Height'/1.5/2/3.25
          Trial, spring/Height/1,5/2,5          ~ 'Trial, spring'/'Height'/1.5/2.5
          Height, cm/1.5/2.5/3/4                ~ 'Height, cm'/1.5/2.5/3/4
          x,y/1,5/2,7                           ~ 'x'|'y'/1|5/2|7
          a,b//1,2//3,4//                       ~ 'a'|'b'/1|2/3|4
          a→b/1,234→1.234/2,5→2.5               ~ 'a'|'b'/1.234|1.234/2.5|2.5
          a;b/1,234;1.234/2.5;2,5               ~ 'a'|'b'/1234|1234/2.5|2.5
          a;b/1,234;1.234/1,000,000;1.000.000   ~ 'a'|'b'/1234|1234/1000000|1000000
          a,b/x,1.234/y,2.345                   ~ 'a'|'b'/'x'|1.234/'y'|2.345
          a;b/0,125;1.234E2/1,125;1 234         ~ 'a'|'b'/0.125|123.4/1.125|1234
          a;b/1;see/2;1,234/3;later             ~ 'a'|'b'/1|'see'/2|'1,234'/3|'later'
          id,n/098,7/099,8/100,1234567890123456 ~ 'id'|'n'/'098'|7/'099'|8/'100'|'1234567890123456'
          well/1A1/1B2/1C3/1D1/1E3              ~ 'well'/'1A1'/'1B2'/'1C3'/'1D1'/'1E3'
          a,b,c/12.5%,=1+1,TRUE                 ~ 'a'|'b'|'c'/0.125 percent|'=1+1'|'TRUE'
          a,b,c/2024-03-01,2024-03-01 18:00,36:00 ~ 'a'|'b'|'c'/45352 date|45352.75 date|1.5 time
          a,b,c/2024-02-30,1850-01-01,01.02.2024 ~ 'a'|'b'|'c'/'2024-02-30'|'1850-01-01'|'01.02.2024'
          a,b/5" pipe,1/2,3,,aside              ~ 'a'|'b'/'5" pipe'|1/2|3||'aside'
          a,b/1,2/Source: x, 2019, p. 3         ~ 'a'|'b'/1|2/'Source: x'|2019|' p. 3'
          """)
  void guessesTheDialect(String lines, String cells) throws IOException {
    assertThat(read(lines, TextOptions.GUESS)).isEqualTo(cells);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '`',
      textBlock =
          """
          a;b/x;950/y;1,234/z;2,345   ~ column B, line 3 ~ --decimal
          v/NA/1.234/NA/NA/2.345      ~ line 3           ~ --decimal
          a;b/x;1.234/y;2.345         ~ 1.234            ~ --decimal
          a,b/x,"1,234"/y,"2,345"     ~ 1,234            ~ --decimal
          a,b/"1,5",1.234/2,2.345     ~ column B         ~ --decimal
          a;b/1;1,5/2;2.5/3;1,234     ~ line 4           ~ --decimal
          Not found/                  ~ damaged          ~ no table
          1,5/2,7/3,1                 ~ one number or two ~ --separator
          Height, cm/1,5/2,7          ~ one number or two ~ --decimal
          group,value/A,1/A,1,5       ~ line 3           ~ 3 fields
          x→y/first→1→2/second→3→4    ~ line 2           ~ heading
          "a/b",c/1,2/3,"4/5,6        ~ line 4           ~ quotation mark
          a,b/1,"x/2,y/3,"z/4,w       ~ line 2           ~ quotation mark
          sep=;/"a;b/1;2              ~ line 2           ~ quotation mark
          """)
  void refusesWhatCouldBeMisread(String lines, String place, String advice) {
    assertThatThrownBy(() -> read(lines, TextOptions.GUESS))
        .isInstanceOf(WorkbookException.class)
        .hasMessageContainingAll(place, advice);
  }

  @Test
  void takesTheUsersWord() throws IOException {
    assertThat(read("a;b/1,234;1.234", decimal(','))).isEqualTo("'a'|'b'/1.234|1234");
    assertThat(read("a;b/1,234;1.234", decimal('.'))).isEqualTo("'a'|'b'/1234|1.234");
    assertThat(read("1,5/2,7", decimal(','))).isEqualTo("1.5/2.7");
    assertThatThrownBy(() -> read("a;b/1;1.5/2;1.234", decimal(',')))
        .hasMessageContaining("contradict");
    assertThat(
            read("1,5/2,7", new TextOptions(Optional.empty(), Optional.of(','), Optional.empty())))
        .isEqualTo("1|5/2|7");
    Charset cyrillic = Charset.forName("windows-1251");
    byte[] file = "Рост\n1".getBytes(cyrillic);
    assertThat(
            read(file, new TextOptions(Optional.of(cyrillic), Optional.empty(), Optional.empty())))
        .isEqualTo("'Рост'/1");
    assertThatThrownBy(
            () ->
                read(file, new TextOptions(Optional.of(UTF_8), Optional.empty(), Optional.empty())))
        .hasMessageContainingAll("not UTF-8", "--encoding");
  }

  @Test
  void noticesALateAccentAndSaysWhatItGuessed() throws IOException {
    byte[] text = ("a;b\n" + "x;1,5\n".repeat(30_000) + "é;2\n").getBytes(ISO_8859_1);
    try (Workbook workbook = Workbook.open(Files.write(folder.resolve("Ward [3].v2.csv"), text))) {
      assertThat(workbook.sheet("Ward 3 .v2").orElseThrow().storedCells().text(30_001, 0))
          .isEqualTo("é");
      assertThat(workbook.notes())
          .containsExactly(
              "The text file was taken to have the encoding Windows-1252, semicolons between the"
                  + " fields and decimal commas; if that is wrong, give --encoding, --separator or"
                  + " --decimal.");
    }
    try (Workbook workbook = Workbook.of("\uFEFFsep=;\na;b\n1;2".getBytes(UTF_8))) {
      assertThat(workbook.notes()).isEmpty();
    }
  }

  @Test
  void refusesTwoEncodingsInOneFile() {
    byte[] file = "a,b\r\nÜbung,1\rxbung,2".getBytes(UTF_8);
    file[file.length - "xbung,2".length()] = (byte) 'Ü';
    assertThatThrownBy(() -> read(file, TextOptions.GUESS))
        .hasMessageContainingAll("line 3", "--encoding");
  }

  @Test
  void holdsLinesToTheLimits() {
    for (String line : List.of("1,".repeat(16_385), "x".repeat(Limits.TOKEN_BYTES + 1))) {
      assertThatThrownBy(() -> read("a,b/" + line, TextOptions.GUESS))
          .hasMessageContainingAll("line 2", "too large");
    }
  }

  @Property(seed = "1", tries = 5000)
  void theQuickPathReadsNumbersAsCellsDo(
      @ForAll @StringLength(max = 8) @Chars({'0', '1', '7', '9', '.', ',', '-'}) String text) {
    CsvField field = CsvField.of(text);
    NumberText.Reading reading = NumberText.read(text);
    if (field.shape() != CsvField.Shape.PADDED) {
      assertThat(List.of(field.value() + 0.0, field.grouped() + 0.0))
          .containsExactly(reading.value() + 0.0, reading.grouped() + 0.0);
      assertThat(field.mark()).isEqualTo(reading.mark());
    }
  }
}
