package org.midrank.coursework.assignment;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.midrank.coursework.exercise.Exercise;
import org.midrank.coursework.exercise.Expected;
import org.midrank.coursework.exercise.Numbers;
import org.midrank.coursework.exercise.Question;
import org.midrank.coursework.exercise.Solution;

class DrawTest {
  private static final int STUDENTS = 100;

  static Stream<String> tests() {
    return Exercise.ALL.stream().map(exercise -> exercise.outline().word());
  }

  @ParameterizedTest
  @MethodSource("tests")
  void drawsAreFitForWorkByHand(String test) {
    Assignment assignment =
        new AssignmentForm(AssignmentForm.exercise(test), "", "", "", "", "", "", "", "")
            .toAssignment(7, Optional.empty());
    Draw draw = new Draw(assignment, Optional.empty());
    Set<String> distinct = new HashSet<>();
    int rejecting = 0;
    for (int i = 0; i < STUDENTS; i++) {
      Solution solution = draw.forStudent(new Student("s" + i, ""));
      double[] values =
          solution.data().stream()
              .flatMapToDouble(sample -> Arrays.stream(Numbers.of(sample)))
              .toArray();
      distinct.add(Arrays.toString(values));
      assertThat(Arrays.stream(values))
          .allMatch(value -> value == Math.rint(value) && value >= 0 && value < 200);
      assertThat(solution.isHandy()).isTrue();
      double p = solution.to(Question.P).truth();
      assertThat(p).matches(any -> p <= 0.04 || p >= 0.0625);
      rejecting += p <= 0.05 ? 1 : 0;
      for (Question question : assignment.questions()) {
        Expected expected = solution.to(question);
        assertThat(expected.slips())
            .as("%s of s%s", question, i)
            .noneMatch(
                slip ->
                    slip.usual()
                        && expected
                            .precision()
                            .confuses(slip.value().getAsDouble(), expected.truth()));
      }
    }
    assertThat(distinct).hasSize(STUDENTS);
    assertThat(rejecting).isBetween(38, 62);
  }
}
