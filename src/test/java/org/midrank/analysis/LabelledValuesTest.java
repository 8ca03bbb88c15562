package org.midrank.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.midrank.functions.report.Report;
import org.midrank.sheet.DataSheet;

class LabelledValuesTest {
  @ParameterizedTest
  @ValueSource(strings = {"Ward A.", "WardA", "ward  a", "Ｗａｒｄ Ａ"})
  void labelsThatLookLikeOneGroupAreRefusedByTheirCells(String twin) {
    assertThat(groups("Ward A,Ward B," + twin).reason())
        .contains("\"Ward A\" in B2", " in B4 look like one group");
  }

  @ParameterizedTest
  @ValueSource(strings = {"A,A+,A-", "1.5,15,-15"})
  void signsAndInnerPointsTellGroupsApart(String labels) {
    assertThat(groups(labels).number(Report.Role.GROUPS)).isEqualTo(3);
  }

  private static Outcome groups(String labels) {
    DataSheet sheet = new DataSheet();
    sheet.column("Stay", "1,2,3,7");
    sheet.column("Ward", labels + "," + labels.split(",", -1)[0]);
    return sheet.run("kruskal --data Stay --group Ward").outcome();
  }
}
