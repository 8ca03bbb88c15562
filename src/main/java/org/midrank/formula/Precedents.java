package org.midrank.formula;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.midrank.files.DefinedName;
import org.midrank.files.FormulaWord;
import org.midrank.files.SheetArea;
import org.midrank.functions.Catalogue;

/**
 * What a formula reads, found from its words alone, and through the defined names in it.
 *
 * @param midrank whether it calls a Midrank function
 * @param computed whether it computes references, which its words then do not show
 * @param direct its own references and tables
 * @param named those in its defined names
 */
record Precedents(
    boolean midrank, boolean computed, List<FormulaWord> direct, List<FormulaWord> named) {
  /** The functions and the operator whose result may lie outside their arguments. */
  static final Set<String> COMPUTING_REFERENCES = Set.of("OFFSET", "INDIRECT", ":");

  /** How Excel marks newer, add-in and unknown functions. */
  private static final Pattern PREFIX = Pattern.compile("^(?:_XL(?:FN|WS|UDF|L)\\.)++");

  /** A function's name as the tables have it. */
  static String functionName(String typed) {
    String name = typed.toUpperCase(Locale.ROOT);
    return name.startsWith("_") ? PREFIX.matcher(name).replaceFirst("") : name;
  }

  static Precedents of(String formula, FormulaBook book, Position at) {
    boolean midrank = false;
    boolean computed = false;
    List<FormulaWord> direct = new ArrayList<>();
    List<FormulaWord> named = new ArrayList<>();
    Set<DefinedName> seen = new HashSet<>();
    Deque<String> texts = new ArrayDeque<>(List.of(formula));
    for (List<FormulaWord> places = direct; !texts.isEmpty(); places = named) {
      for (FormulaWord word : FormulaWord.in(texts.remove())) {
        switch (word.kind()) {
          case REFERENCE, TABLE -> places.add(word);
          case FUNCTION, COLON, NAME -> {
            String name = functionName(word.text());
            boolean isName = word.kind() == FormulaWord.Kind.NAME;
            midrank |= !isName && name.indexOf('.') > 0 && Catalogue.find(name).isPresent();
            computed |= !isName && COMPUTING_REFERENCES.contains(name);
            // A name that holds a LAMBDA is called like a function.
            Optional<DefinedName> defined = book.name(word, at);
            defined.filter(seen::add).ifPresent(found -> texts.add(found.formula()));
            if (isName && defined.isEmpty() && !name.equals("TRUE") && !name.equals("FALSE")) {
              places.add(word);
            }
          }
          case ERROR -> {}
        }
      }
    }
    return new Precedents(midrank, computed, direct, named);
  }

  /** The cells that it reads, as far as the workbook has them. */
  List<SheetArea> places(FormulaBook book, Position at) {
    List<SheetArea> places = new ArrayList<>();
    direct.forEach(word -> places.addAll(known(word, book, at)));
    named.forEach(word -> places.addAll(known(word, book, at.inName())));
    return places;
  }

  private static List<SheetArea> known(FormulaWord word, FormulaBook book, Position at) {
    try {
      return book.places(word, at);
    } catch (Uncomputable elsewhere) {
      return List.of();
    }
  }
}
