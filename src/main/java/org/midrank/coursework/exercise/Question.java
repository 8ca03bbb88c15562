package org.midrank.coursework.exercise;

import java.util.Optional;
import java.util.stream.Stream;
import org.midrank.functions.input.Choice;

/** What a student can be asked. Its word names a cell of the hand-out and columns of the grades. */
public enum Question {
  HYPOTHESES(false),
  STATISTIC(true),
  Z(false),
  P(true),
  DECISION(true),
  ESTIMATE(true),
  LOWER(true),
  UPPER(true),
  EFFECT(false);

  private final boolean usual;

  Question(boolean usual) {
    this.usual = usual;
  }

  /** Whether it is asked unless the teacher chooses the questions. */
  public boolean isUsual() {
    return usual;
  }

  public String word() {
    return Choice.word(this);
  }

  public static Optional<Question> named(String word) {
    return Stream.of(values()).filter(one -> one.word().equalsIgnoreCase(word)).findAny();
  }
}
