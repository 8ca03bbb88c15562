package org.midrank.calc.form;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FormPropertiesTest {
  private static final List<String> HEADINGS =
      List.of("ID", "Time", "Group", "Count", "Before", "After", "Age", "Agree", "Total", "1", "");
  private static final List<List<String>> CONTENTS =
      List.of(
          List.of("1", "2", "3", "4", "5"),
          List.of("1.5", "2", "7", "99", "", "NA"),
          List.of("Pre", "Post"),
          List.of("a", "b", "c; d"),
          List.of("yes", "no", ""),
          List.of("Agree", "Neutral", "Disagree"),
          List.of("date:45000", "date:45007"),
          List.of("3", "4", "#DIV/0!", "TRUE", "12 kg"));
  private static final List<String> SELECTIONS =
      List.of("A1", "B2", "A:D", "A1:B3", "1:1", "2:2", "B2:C9", "A1:A4;C1:C4", "F9:G12");
  private static final List<String> TYPED = List.of("", "2", "B2:B5", "A:B", "Time", "x=", ";");

  @Test
  void whateverIsChosenGivesWhatThePreviewCountedOrAProblem() {
    int ran = 0;
    for (int seed = 0; seed < 400; seed++) {
      Random random = new Random(seed);
      String table = table(random);
      Form form =
          new TextBook(table, false).hiding(3 + random.nextInt(30)).form(any(random, SELECTIONS));
      for (int step = 0; step < 6; step++) {
        try {
          assertThat(form.run()).as(table).hasSize(form.preview().analyses());
          ran++;
        } catch (FormProblem problem) {
          assertThat(problem.sentence()).as(table).endsWith(".");
        }
        act(form, random);
      }
    }
    assertThat(ran).isGreaterThan(400);
  }

  private static void act(Form form, Random random) {
    if (!form.answers().isEmpty()) {
      form.answer(random.nextInt(form.answers().size()));
      return;
    }
    Entry entry = any(random, form.entries());
    boolean typed = entry.asRanges() || entry.items().isEmpty();
    form.set(entry.field(), List.of(typed ? any(random, TYPED) : any(random, entry.items()).key()));
  }

  private static String table(Random random) {
    List<List<String>> columns =
        IntStream.rangeClosed(0, random.nextInt(4)).mapToObj(i -> any(random, CONTENTS)).toList();
    return IntStream.rangeClosed(0, 1 + random.nextInt(10))
        .mapToObj(
            row ->
                columns.stream()
                    .map(content -> any(random, row == 0 ? HEADINGS : content))
                    .collect(Collectors.joining("|")))
        .collect(Collectors.joining(" / "));
  }

  private static <T> T any(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
