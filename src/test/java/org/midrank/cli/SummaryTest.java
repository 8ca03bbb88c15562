package org.midrank.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.midrank.cli.Books.PAIRED;
import static org.midrank.cli.Books.TRIAL;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Subsets, warnings and the effect's interval, in the summary and on the console. */
class SummaryTest {
  private static final String VISITS =
      "examples/visits.csv --summary-only --data Pain --group Visit";
  private static final String FIRST_HEADINGS =
      "file,sheet,analysis,test,n,statistic,p,p_adjusted,method,estimate,lower,upper,level,effect,status,message";

  @TempDir Path folder;

  @Test
  void aWarningIsShownAndKeptAndNoFailure() throws IOException {
    String line = VISITS + " --test ranksum";
    String warning = Call.summary(folder, line).get(0).get("warnings");
    Call call = Call.fill(folder, line);

    assertThat(warning).contains("--subject");
    assertThat(call.out()).containsOnlyOnce("Warning: " + warning);
    assertThat(call.code()).isZero();
  }

  @Test
  void theRightQuestionHasNone() throws IOException {
    String line = VISITS + " --test signrank --subject Patient";

    assertThat(Call.summary(folder, line).get(0))
        .containsEntry("warnings", "")
        .containsEntry("subset", "");
    assertThat(Call.fill(folder, line).out()).doesNotContain("Warning");
  }

  @Test
  void aWarningNamesItsAnalysisEvenWhereTheFindingIsNotShown() throws IOException {
    String rows = "1,2,3,4,5,6,7,8\n".repeat(12);
    Files.writeString(
        folder.resolve("a.csv"), "A,B,C,D,E,F,G,H\n" + rows + "2,3,4,5,6,7,8,broken\n" + rows);

    assertThat(Call.fill(folder, "./a.csv --test sign --data [A]:[H] --summary-only").out())
        .contains("3 more analyses")
        .containsPattern("Warning for H.*broken");
  }

  @Test
  void namesEachSubset() throws IOException {
    List<Map<String, String>> rows =
        Call.summary(
            folder,
            "examples/visits.csv --summary-only --test sign --data Pain --by Visit --where Pain>3");

    assertThat(rows).hasSize(2);
    assertThat(rows.get(0).get("subset")).contains("Before", "Pain", "3");
    assertThat(rows.get(1).get("subset")).contains("After");
  }

  @Test
  void givesTheEffectsInterval() throws IOException {
    Books.save(folder.resolve("a.xlsx"), "Data", TRIAL);
    Map<String, String> row = Call.summary(folder, "./a.xlsx " + PAIRED).get(0);

    // R: tanh(atanh(-35/45) + qnorm(c(.025, .975)) * sqrt(9 * 10 * 19 / 6) / 45)
    assertThat(Double.parseDouble(row.get("effect_lower")))
        .isCloseTo(-0.944155901920, within(1e-9));
    assertThat(Double.parseDouble(row.get("effect_upper")))
        .isCloseTo(-0.295363129336, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({
    "'', 0",
    "',subset,warnings,effect_lower,effect_upper', 0",
    "',my notes', 2",
    "',sub', 2"
  })
  void replacesTheSummaryOfAnyReleaseButNotOneWithAUsersColumn(String more, int code)
      throws IOException {
    Files.writeString(folder.resolve("all.csv"), "\uFEFF" + FIRST_HEADINGS + more + "\r\n");

    assertThat(Call.fill(folder, VISITS + " --summary ./all.csv").code()).isEqualTo(code);
  }
}
