package org.midrank.sheet.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.junit.jupiter.api.Test;

class FreeNameTest {
  @Test
  void dropsWhatASheetMayNotBeCalled() {
    assertThat(FreeName.near("Sign - mg/l [dry]: the Smiths'", name -> false))
        .isEqualTo("Sign - mg l dry the Smiths");
  }

  @Test
  void numbersATakenNameWithinExcelsLimit() {
    String name = "Signed rank - Before vs Afterwd";
    Set<String> taken = Set.of(name, "Signed rank - Before vs Aft (2)");
    assertThat(FreeName.near(name, taken::contains)).isEqualTo("Signed rank - Before vs Aft (3)");
  }

  @Test
  void avoidsWhatOnlyExcelRefuses() {
    assertThat(FreeName.near("体重［kg／日］", name -> false)).isEqualTo("体重 kg 日");
    assertThat(FreeName.near("a_x0041_", name -> false)).isEqualTo("a x0041_");
    assertThat(FreeName.near("The Smiths’", name -> false)).isEqualTo("The Smiths");
    assertThat(FreeName.near("history", name -> false)).isEqualTo("history (2)");
  }

  @Test
  void neverCutsACharacterInHalf() {
    assertThat(FreeName.near("😀".repeat(16), name -> false)).isEqualTo("😀".repeat(15));
  }
}
