package org.midrank.functions.input;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.midrank.cells.Cell;
import org.midrank.cells.InputException;
import org.midrank.cells.Labels;
import org.midrank.cells.Words;

/**
 * An option that takes one of a few words. A word is its constant's name: {@code NORMAL_CC} is
 * {@code normal-cc}.
 *
 * @param <E> what the words stand for
 */
public final class Choice<E extends Enum<E>> {
  private final Parameter parameter;
  private final Map<String, E> meanings;
  private final E first;

  private Choice(Parameter parameter, Map<String, E> meanings, E first) {
    this.parameter = parameter;
    this.meanings = meanings;
    this.first = first;
  }

  /** An optional argument whose default is the first value. */
  public static <E extends Enum<E>> Choice<E> of(String name, String help, List<E> values) {
    return of(name, help, values.stream().map(Choice::word).toList(), values);
  }

  public static <E extends Enum<E>> Choice<E> of(
      String name, String help, List<String> words, List<E> values) {
    Map<String, E> meanings = new HashMap<>();
    for (int i = 0; i < words.size(); i++) {
      meanings.put(words.get(i), values.get(i));
    }
    return new Choice<>(new Parameter(name, true, help, words), meanings, values.get(0));
  }

  public static String word(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The same with other spellings, which the help need not list. */
  Choice<E> also(Map<String, E> spellings) {
    Map<String, E> all = new HashMap<>(meanings);
    all.putAll(spellings);
    return new Choice<>(parameter, all, first);
  }

  public Choice<E> withHelp(String help) {
    return new Choice<>(
        new Parameter(parameter.name(), true, help, parameter.words()), meanings, first);
  }

  /** The same under another argument name. */
  public Choice<E> named(String name) {
    return new Choice<>(
        new Parameter(name, true, parameter.help(), parameter.words()), meanings, first);
  }

  public Parameter parameter() {
    return parameter;
  }

  /**
   * What a cell means. Empty text and 0, which is how Calc passes a blank cell, mean the default.
   *
   * @throws InputException for an unknown word
   */
  public E read(Cell cell) {
    String given = Labels.text(cell);
    if (given.isEmpty() || (cell instanceof Cell.Numeric number && number.value() == 0)) {
      return first;
    }
    E meaning = meanings.get(given.toLowerCase(Locale.ROOT));
    if (meaning == null) {
      throw InputException.value(
          parameter.name()
              + " is "
              + Words.quote(given)
              + ", but must be "
              + Words.list(parameter.words(), "or"));
    }
    return meaning;
  }
}
