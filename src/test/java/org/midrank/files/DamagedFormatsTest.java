package org.midrank.files;

import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.provider.Arguments;

/** Runs the fuzzer's targets on seeded changes of its own inputs. */
class DamagedFormatsTest {
  private static final String SYMBOLS = "\"',;.\t\n\r-:%09<>/[]$=\0\377";

  private final FormatFuzzer fuzzer = new FormatFuzzer();
  private final Random random = new Random(1);

  private Stream<byte[]> variants(Stream<Arguments> seeds) {
    return seeds.flatMap(seed -> Stream.generate(() -> changed((byte[]) seed.get()[0])).limit(100));
  }

  private byte[] changed(byte[] seed) {
    byte[] bytes =
        Arrays.copyOf(seed, random.nextInt(8) == 0 ? 1 + random.nextInt(seed.length) : seed.length);
    for (int left = random.nextInt(3); left >= 0; left--) {
      bytes[random.nextInt(bytes.length)] = (byte) SYMBOLS.charAt(random.nextInt(SYMBOLS.length()));
    }
    return bytes;
  }

  @Test
  void aDamagedFileIsReadOrRefused() throws IOException {
    variants(FormatFuzzer.files())
        .forEach(file -> assertThatCode(() -> fuzzer.anyFormat(file)).doesNotThrowAnyException());
  }

  @Test
  void aDamagedBinaryPartIsReadOrRefused() {
    variants(FormatFuzzer.binaryParts())
        .forEach(
            part -> assertThatCode(() -> fuzzer.anyBinaryPart(part)).doesNotThrowAnyException());
  }
}
