package org.midrank.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.midrank.cells.Cell;
import org.midrank.cells.InputException;
import org.midrank.sheet.DataSheet;

class LabelledValuesTest {
  @ParameterizedTest
  @ValueSource(strings = {"Ward A.", "WardA", "ward  a", "Ｗａｒｄ Ａ"})
  void labelsThatLookLikeOneGroupAreRefusedByTheirCells(String twin) {
    assertThatThrownBy(() -> groups("Ward A,Ward B," + twin))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("\"Ward A\" in B2", " in B4 look like one group");
  }

  @ParameterizedTest
  @ValueSource(strings = {"A,A+,A-", "1.5,15,-15"})
  void signsAndInnerPointsTellGroupsApart(String labels) {
    assertThat(groups(labels)).hasSize(3);
  }

  private static List<Cell> groups(String labels) {
    DataSheet sheet = new DataSheet();
    return new LabelledValues(sheet.column("Stay", "1,2,3"), sheet.column("Ward", labels))
        .groups(true, 10);
  }
}
