package org.midrank.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WrongCallsTest {
  @TempDir static Path folder;

  @BeforeAll
  static void saveFiles() throws IOException {
    Books.save(folder.resolve("a.xlsx"), "Data", Books.TRIAL);
    Files.writeString(folder.resolve("own.csv"), "my,own");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          fil ./a.xlsx | no command fil (did you mean fill?)
          --versoin | no flag --versoin (did you mean --version?)
          fill | PATH
          fill ./a.xlsx -live | no flag -live (did you mean --live?)
          fill ./a.xlsx --out --live | --out needs a DIR
          fill --out -- ./a.xlsx | --out needs a DIR
          fill ./a.xlsx --live --live | --live may be given only once
          fill ./a.xlsx --in-place=no | --in-place takes no value
          fill ./a.xlsx --tesst sign | no flag --tesst (did you mean --test?)
          fill ./a.xlsx --test | --test
          fill ./a.xlsx --test sign --test t --data After | only once
          fill ./a.xlsx --test anova --data After | no test "anova"; use sign, signrank
          fill ./a.xlsx --test z-test --data After | a z-test needs --sigma
          fill ./a.xlsx --test sign | sign needs --data
          fill ./a.xlsx --test sign --data <> | --data is empty
          fill ./a.xlsx --data After --versus Before | --versus needs --test
          fill ./a.xlsx --zeros pratt | --zeros needs --test
          fill ./a.xlsx --test sign --data After --zeros pratt | --zeros does not apply to sign
          fill ./a.xlsx --test sign --data After --success 1 | --success does not apply to sign
          fill ./a.xlsx --test kruskal --data After --versus 1 | --versus does not apply to kruskal
          fill ./a.xlsx --test friedman --data After --group Patient | --group does not apply
          fill ./a.xlsx --test sign --data After --alternative up | --alternative is "up", but must be two-sided
          fill ./a.xlsx --test sign --data After --alternative 1 | --alternative
          fill ./a.xlsx --test signrank --data After --method exact-distance | --method is "exact-distance"
          fill ./a.xlsx --test signrank --data After --interval wilson | --interval is "wilson"
          fill ./a.xlsx --test sign --data After --confidence 0.05 | --confidence
          fill ./a.xlsx --test sign --data After --confidence 0 | --confidence must be above 0
          fill ./a.xlsx --confidence high | --confidence is "high", but must be a number
          fill ./a.xlsx --test sign --data After --versus 1,234 | decimal or thousands
          fill ./a.xlsx --test quantile --data After | needs --quantile
          fill ./a.xlsx --test quantile --data After --quantile 2 | --quantile
          fill ./a.xlsx --test t --data After --sigma -1 | --sigma must be above 0
          fill ./a.xlsx --test ranksum --data After --data Before | either --versus
          fill ./a.xlsx --test ranksum --data After --versus Before --group Patient | either --versus
          fill ./a.xlsx --test binomial --data After | --data with --success
          fill ./a.xlsx --test binomial --successes 3 | --successes with --trials
          fill ./a.xlsx --test binomial --successes 3 --trials 2 | no more successes than trials
          fill ./a.xlsx --test binomial --successes 1 --trials 2 --versus 5 | from 0 to 1
          fill ./a.xlsx --adjust sidak | --adjust is "sidak"
          fill ./a.xlsx --jobs 0 | --jobs
          fill ./a.xlsx --jobs many | --jobs is "many", but must be a whole number
          fill ./a.xlsx --in-place --out ./out | exclude each other
          fill ./a.xlsx --in-place --summary-only | exclude each other
          fill ./a.xlsx --include csv,pdf | --include is "pdf", but must be csv
          fill ./a.xlsx --encoding latin-99 | --encoding is "latin-99"
          fill ./a.xlsx --separator colon | --separator is "colon"
          fill ./a.xlsx --separator " | --separator is
          fill ./a.xlsx --decimal ; | must be point or comma
          fill ./a.xlsx --out ./own.csv | is a file
          fill ./a.xlsx --summary ./all.txt | .csv or .xlsx
          fill ./a.xlsx --summary ./own.csv | would replace
          fill ./a.xlsx --summary ./a.xlsx | would replace
          fill ./a.xlsx --plan ./a.xlsx | needs a sheet "Analyses"
          fill ./a.xlsx --plan ./none.xlsx | no such file
          eval | FORMULA
          eval 1 + 2 | quotation marks
          eval SIGNRANK.P( | cannot be computed
          eval 1 --sheet Data | --sheet needs --in
          functions SIGNRANK.PP | the nearest is SIGNRANK.P
          """)
  void exitsWithTwoInOneLineAndTouchesNothing(String line, String reason) {
    Call call = Call.of(false, Call.words(folder, line));

    assertThat(call.code()).as(call.toString()).isEqualTo(2);
    assertThat(call.err()).hasLineCount(1).contains(reason);
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.xlsx", "own.csv");
    assertThat(folder.resolve("own.csv")).hasContent("my,own");
  }
}
