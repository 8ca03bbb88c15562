package org.midrank.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.midrank.cells.Cell;
import org.midrank.functions.report.Report.Role;
import org.midrank.sheet.DataSheet;
import org.midrank.tables.Source;

class AnalysisTest {
  private final DataSheet data = new DataSheet();

  @ParameterizedTest
  @CsvSource({
    "signrank, SIGNRANK",
    "Wilcoxon, SIGNRANK",
    "signed-rank, SIGNRANK",
    "Mann–Whitney U test, RANKSUM",
    "mann-whitney, RANKSUM",
    "t, MEAN",
    "t-test, MEAN",
    "ttest, MEAN",
    "sign test, SIGN",
    "' Kruskal-Wallis ', KRUSKAL",
    "shapiro_wilk, SHAPIRO",
    "anova,",
    "test,"
  })
  void findsTestsByTheirUsualNames(String name, TestKind expected) {
    assertThat(TestKind.find(name).orElse(null)).isEqualTo(expected);
  }

  @Test
  void knowsTheOptionsOfEachTest() {
    assertThat(TestKind.QUANTILE.options())
        .containsExactly(Option.ALTERNATIVE, Option.CONFIDENCE, Option.INTERVAL, Option.QUANTILE);
    assertThat(TestKind.SIGNRANK.words(Option.ZEROS)).containsExactly("drop", "pratt", "positive");
    assertThat(TestKind.DESCRIBE.words(Option.METHOD)).isEmpty();
  }

  /** R: wilcox.test(x, y, paired = TRUE, alternative = "greater") gives V = 40, p = 10/512. */
  @Test
  void pairsLoseEachOthersLeftOutRows() {
    Source x = data.column("x", "1.83,0.5,1.62,99,2.48,1.68,1.88,Week 2,1.55,3.06,1.3", 4);
    Source y = data.column("y", "0.878,0.647,0.598,1,2.05,1.06,1.29,5,1.06,3.14,1.29", 8);
    Map<Option, Cell> options = Map.of(Option.ALTERNATIVE, Cell.of("greater"));
    Outcome outcome =
        new Analysis("", TestKind.SIGNRANK, new Design.Paired(x, y), options, List.of()).run();

    assertThat(outcome.name()).isEqualTo("x vs y");
    assertThat(outcome.sheet()).isEqualTo(DataSheet.NAME);
    assertThat(outcome.method()).isEqualTo("exact");
    assertThat(outcome.number(Role.N)).isEqualTo(9);
    assertThat(outcome.number(Role.STATISTIC)).isEqualTo(40);
    assertThat(outcome.number(Role.P)).isCloseTo(10.0 / 512, within(1e-12));
  }

  /** R's help page for kruskal.test gives H = 0.77143, which is 27/35. */
  @Test
  void columnsNeedNotBeAdjacentOrOfOneLength() {
    Source normal = data.column("Normal", "2.9,3.0,2.5,2.6,3.2");
    data.column("Other", "12 kg,1,2,3,4");
    Source airway = data.column("Airway", "3.8,2.7,4.0,2.4");
    Source asbestosis = data.column("Asbestosis", "2.8,3.4,50,3.7,2.2,2.0", 3);
    Outcome outcome =
        run(TestKind.KRUSKAL, new Design.Columns(List.of(normal, airway, asbestosis)));

    assertThat(outcome.number(Role.N)).isEqualTo(14);
    assertThat(outcome.number(Role.STATISTIC)).isCloseTo(27.0 / 35, within(1e-12));
  }

  /** One of the 10 ways to place two values among five is this extreme on each side. */
  @Test
  void picksTwoGroupsByLabel() {
    Source values = data.column("Score", "1,9,2,8,3,5");
    Source labels = data.column("Dose", "0,2,0,2,0,1");
    Outcome outcome =
        run(TestKind.RANKSUM, new Design.TwoGroups(values, labels, Cell.of(2), Cell.of("0")));

    assertThat(outcome.number(Role.P)).isCloseTo(0.2, within(1e-12));
    assertThat(outcome.number(Role.ESTIMATE)).isEqualTo(6.5);
    assertThat(outcome.finding()).contains("Dose 2", "Dose 0");
  }

  @Test
  void failuresNameTheCellOrTheColumn() {
    Source units = data.column("Weight", "3,9,4,12 kg,5", 2);
    Source words = data.column("Colour", "red,blue");
    Source about = data.column("Age", ",about 12,14,15");

    assertThat(run(TestKind.SIGN, new Design.OneSample(units, 0)).reason())
        .isEqualTo("cell A5, \"12 kg\", is not a number");
    assertThat(run(TestKind.SIGN, new Design.OneSample(words, 0)).reason())
        .isEqualTo("\"Colour\" (B2:B3) has no numbers");
    assertThat(run(TestKind.SIGN, new Design.OneSample(about, 0)).reason())
        .isEqualTo("cell C3, \"about 12\", is not a number");
  }

  @Test
  void refusesWhatWouldBeMisread() {
    Source three = data.column("x", "1,2,3");
    Source one = data.column("y", "2");

    assertThat(run(TestKind.SIGN, new Design.Paired(three, one)).reason())
        .contains("differ in size");
    assertThat(run(TestKind.RANKSUM, new Design.Paired(three, three)).reason())
        .contains("two independent samples");
    assertThat(run(TestKind.QUANTILE, new Design.OneSample(three, 2)).reason())
        .contains("which quantile");
    assertThat(
            run(TestKind.RANKSUM, new Design.TwoGroups(three, three, Cell.of(1), Cell.of("1")))
                .reason())
        .contains("two different labels");
  }

  private static Outcome run(TestKind test, Design design) {
    return new Analysis("", test, design, Map.of(), List.of()).run();
  }
}
