package org.midrank.functions.sentences;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.midrank.cells.Cell;
import org.midrank.cells.Value;

/** Reads the reports of many random draws back, and names the draw whose claim fails. */
abstract class SentenceCheck {
  private static final int DRAWS = 2000;

  final Map<String, Value> arguments = new HashMap<>();
  private String lastRead = "";

  /** Sets the arguments to the most extreme data of a size, on one side. */
  interface Extreme {
    void set(int size, int sign);
  }

  /** The size that a caution suggests is the least that can reject. */
  void reach(ReadBack read, String family, int size, Extreme extreme) {
    reachAsItIs(read, family, sign -> extreme.set(size, sign));
    if (read.all().contains("the exact test cannot reject")) {
      arguments.put("method", Cell.of("exact"));
    }
    for (MatchResult suggested : read.find("it can with (\\d+)")) {
      int enough = Integer.parseInt(suggested.group(1));
      assertThat(canReject(family, sign -> extreme.set(enough, sign))).isTrue();
      assertThat(canReject(family, sign -> extreme.set(enough - 1, sign))).isFalse();
    }
  }

  void reachAsItIs(ReadBack read, String family, Consumer<Integer> extreme) {
    if (read.report().method().startsWith("exact") && !read.rejects()) {
      assertThat(read.saysItCannotReject()).isEqualTo(!canReject(family, extreme));
    }
  }

  private boolean canReject(String family, Consumer<Integer> extreme) {
    return Stream.of(1, -1)
        .anyMatch(
            sign -> {
              extreme.accept(sign);
              return ReadBack.of(family, arguments).rejects();
            });
  }

  void forEachDraw(Consumer<Draw> check) {
    for (int seed = 0; seed < DRAWS; seed++) {
      Draw draw = new Draw(seed);
      arguments.clear();
      arguments.put("alternative", Cell.of(draw.alternative));
      arguments.put("confidence", Cell.of(draw.confidence));
      try {
        check.accept(draw);
      } catch (AssertionError e) {
        throw new AssertionError("Draw " + seed + ": " + lastRead + "\n" + e.getMessage(), e);
      }
    }
  }

  ReadBack read(String family) {
    ReadBack read = ReadBack.of(family, arguments);
    lastRead = read.all();
    return read;
  }

  static double[] run(int size, int from, double step) {
    return IntStream.range(from, from + size).mapToDouble(i -> i * step).toArray();
  }
}
