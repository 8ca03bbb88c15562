package org.midrank.calc.form;

/**
 * One line of a list.
 *
 * @param key what the form is given when it is chosen
 */
public record Item(String key, String text) {
  static Item of(String text) {
    return new Item(text, text);
  }
}
