package org.midrank.formula;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.ValueSource;

/** The fuzzer's seeds with seeded damage, and its findings. */
class DamagedInputTest {
  private static final String SYMBOLS = "0159AXZ$:!,()<>/\"' -[]#&";

  private final WorkbookFuzzer fuzzer = new WorkbookFuzzer();
  private final Random random = new Random(1);

  /** Each seed as it is, and then with a byte or two changed. */
  private List<byte[]> variants(Stream<Arguments> seeds, int each) {
    List<byte[]> variants = new ArrayList<>();
    for (Arguments seed : seeds.toList()) {
      for (int i = 0; i < each; i++) {
        byte[] bytes = ((byte[]) seed.get()[0]).clone();
        for (int change = 0; change < Math.min(i, 1 + i % 2); change++) {
          bytes[random.nextInt(bytes.length)] =
              (byte) SYMBOLS.charAt(random.nextInt(SYMBOLS.length()));
        }
        variants.add(bytes);
      }
    }
    return variants;
  }

  @ParameterizedTest
  @ValueSource(strings = {"T[N]6", "T[N]0+A1", "T[N]T[N]"})
  void aWordThatRunsIntoTheNextIsRefused(String formula) {
    assertThatThrownBy(() -> Calculator.evaluate(formula)).hasMessageContaining("cannot be read");
  }

  @Test
  void aDamagedFileIsReadOrRefused() throws IOException {
    for (byte[] file : variants(WorkbookFuzzer.files(), 300)) {
      assertThatCode(() -> fuzzer.anyFile(file)).doesNotThrowAnyException();
    }
  }

  @Test
  void aDamagedPartIsReadOrRefused() {
    for (byte[] part : variants(WorkbookFuzzer.parts(), 40)) {
      assertThatCode(() -> fuzzer.anyPart(part))
          .as(new String(part, UTF_8))
          .doesNotThrowAnyException();
    }
  }

  @Test
  void aDamagedFormulaIsComputedOrRefused() throws IOException {
    for (byte[] formula : variants(WorkbookFuzzer.formulas(), 8)) {
      assertThatCode(() -> fuzzer.anyFormula(formula))
          .as(new String(formula, UTF_8))
          .doesNotThrowAnyException();
    }
  }
}
