package org.midrank.batch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.math.BigDecimal;
import java.util.List;
import org.midrank.analysis.Field;
import org.midrank.analysis.Plan;
import org.midrank.cells.NumberText;
import org.midrank.tables.TextSheet;

/**
 * Search with {@code JAZZER_FUZZ=1 mvn test -Dtest=ParsersFuzzer#plans}. {@link ParsersTest}
 * replays without Jazzer, whose agent would slow every later test.
 */
class ParsersFuzzer {
  @FuzzTest(maxDuration = "60s")
  void plans(byte[] text) {
    for (Plan.Row row :
        Plan.read(new TextSheet(new String(text, UTF_8))).map(Plan::rows).orElse(List.of())) {
      if (row instanceof Plan.Invalid invalid) {
        assertThat(invalid.failure().reason()).contains("of the plan").hasLineCount(1);
      } else {
        assertThat(((Plan.Valid) row).request().all(Field.DATA)).doesNotContain("");
      }
    }
  }

  @FuzzTest(maxDuration = "60s")
  void numbersInText(byte[] bytes) {
    String text = new String(bytes, UTF_8);
    NumberText.Reading reading = NumberText.read(text);

    if (text.codePoints().anyMatch(Character::isDigit)) {
      assertThat(reading.kind()).isNotEqualTo(NumberText.Kind.NO_DIGIT);
    }
    if (reading.kind() == NumberText.Kind.NUMBER || reading.kind() == NumberText.Kind.AMBIGUOUS) {
      assertThat(reading.value()).isFinite();
      assertThat(reading.grouped()).isFinite();
    }
    if (text.matches("-?[0-9]{1,30}(\\.[0-9]{1,30})?(E-?[0-9]{1,2})?")) {
      assertThat(reading.value()).isEqualTo(new BigDecimal(text).doubleValue());
    }
  }
}
