package org.midrank.sheet.model;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;

/**
 * How a cell shows. Its content is always centred vertically.
 *
 * @param numberFormat a format code in the notation of .xlsx files, which is Calc's for en-US
 */
public record Style(Look look, Align align, String numberFormat, Set<Trait> traits) {
  public static final String GENERAL = "General";

  /** Horizontal alignment. */
  public enum Align {
    LEFT,
    CENTRE,
    RIGHT
  }

  /** What a table adds to a look. Its rules are in ink. */
  public enum Trait {
    ITALIC,
    RULE_ABOVE,
    RULE_BELOW
  }

  public Style(Look look, Align align, String numberFormat) {
    this(look, align, numberFormat, Set.of());
  }

  public boolean has(Trait trait) {
    return traits.contains(trait);
  }

  public Optional<Colour> ruleAbove() {
    return has(Trait.RULE_ABOVE) ? Optional.of(Colour.INK) : Optional.empty();
  }

  public Optional<Colour> ruleBelow() {
    return has(Trait.RULE_BELOW) ? Optional.of(Colour.INK) : look.rule();
  }

  public Style with(Trait trait) {
    Set<Trait> more = EnumSet.of(trait);
    more.addAll(traits);
    return new Style(look, align, numberFormat, more);
  }

  public Style aligned(Align other) {
    return new Style(look, other, numberFormat, traits);
  }

  public Style formatted(String code) {
    return new Style(look, align, code, traits);
  }
}
