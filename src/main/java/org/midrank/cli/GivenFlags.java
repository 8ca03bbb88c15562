package org.midrank.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.midrank.analysis.WrongCallException;
import org.midrank.cells.Spelling;
import org.midrank.cells.Words;
import org.midrank.cli.Usage.Flag;

/**
 * The arguments of one command: {@code --flag value}, {@code --flag=value}, and operands in any
 * place or after {@code --}.
 *
 * <p>picocli takes a fifth of a short run to start, and Commons CLI reads a formula such as {@code
 * -int(2.5)} as the flag {@code --in}.
 */
final class GivenFlags {
  private static final String END_OF_FLAGS = "--";

  private final Usage usage;
  private final Map<String, Flag> flags = new LinkedHashMap<>();
  private final Map<String, List<String>> values = new HashMap<>();
  private final List<String> operands = new ArrayList<>();

  public GivenFlags(Usage usage, List<String> words) throws WrongCallException {
    this.usage = usage;
    for (Flag flag : usage.flags()) {
      flags.put(flag.name(), flag);
    }
    for (Iterator<String> rest = words.iterator(); rest.hasNext(); ) {
      String word = rest.next();
      if (word.equals(END_OF_FLAGS)) {
        rest.forEachRemaining(operands::add);
      } else if (looksLikeFlag(word)) {
        readFlag(word, rest);
      } else {
        operands.add(word);
      }
    }
    countOperands();
  }

  static boolean askForHelp(List<String> words) {
    int end = words.indexOf(END_OF_FLAGS);
    List<String> flags = end < 0 ? words : words.subList(0, end);
    return flags.contains("--help") || flags.contains("-h");
  }

  /** The reason why a word is none of the known ones, with the nearest of them. */
  static String unknown(String kind, String word, Collection<String> known) {
    String nearest = Spelling.byLikeness(word, known).get(0);
    return "there is no "
        + kind
        + " "
        + word
        + (Spelling.isNear(word, nearest) ? " (did you mean " + nearest + "?)" : "");
  }

  List<String> operands() {
    return operands;
  }

  /** The values of a flag, in their order. */
  List<String> all(String flag) {
    return values.getOrDefault(flag, List.of());
  }

  boolean has(Flag flag) {
    return values.containsKey(flag.name());
  }

  Optional<String> text(Flag flag) {
    return has(flag) ? Optional.of(first(flag)) : Optional.empty();
  }

  Optional<Path> path(Flag flag) throws WrongCallException {
    try {
      return has(flag) ? Optional.of(Path.of(first(flag))) : Optional.empty();
    } catch (InvalidPathException e) {
      throw invalid(flag, "a name that this system allows");
    }
  }

  int integer(Flag flag, int otherwise) throws WrongCallException {
    try {
      return has(flag) ? Integer.parseInt(first(flag)) : otherwise;
    } catch (NumberFormatException e) {
      throw invalid(flag, "a whole number");
    }
  }

  private String first(Flag flag) {
    return all(flag.name()).get(0);
  }

  /** Dashes and letters alone; so {@code -A1} and {@code -int(2.5)} are operands. */
  private static boolean looksLikeFlag(String word) {
    String name = nameIn(word);
    boolean anyLetter = false;
    for (int i = 0; i < name.length(); i++) {
      boolean letter = Character.isLetter(name.charAt(i));
      if (!letter && name.charAt(i) != '-') {
        return false;
      }
      anyLetter |= letter;
    }
    return anyLetter && name.startsWith("-");
  }

  private static String nameIn(String word) {
    int equals = word.indexOf('=');
    return equals < 0 ? word : word.substring(0, equals);
  }

  private void readFlag(String word, Iterator<String> rest) throws WrongCallException {
    String name = nameIn(word);
    Flag flag = flags.get(name);
    if (flag == null) {
      List<String> known = new ArrayList<>(flags.keySet());
      known.add("--help");
      throw wrong(unknown("flag", name, known));
    }
    if (has(flag) && !flag.repeats()) {
      throw wrong(name + " may be given only once");
    }
    List<String> given = new ArrayList<>(all(name));
    given.add(valueOf(flag, word, rest));
    values.put(name, given);
  }

  private String valueOf(Flag flag, String word, Iterator<String> rest) throws WrongCallException {
    boolean joined = word.length() > flag.name().length();
    if (flag.label().isEmpty()) {
      if (joined) {
        throw wrong(flag.name() + " takes no value");
      }
      return "";
    }
    if (joined) {
      return word.substring(flag.name().length() + 1);
    }
    String value = rest.hasNext() ? rest.next() : END_OF_FLAGS;
    if (value.equals(END_OF_FLAGS) || flags.containsKey(nameIn(value))) {
      throw wrong(flag.name() + " needs a " + flag.label() + " after it");
    }
    return value;
  }

  private void countOperands() throws WrongCallException {
    Usage.Operands wanted = usage.operands();
    if (operands.size() < wanted.fewest()) {
      throw wrong(usage.name() + " needs a " + wanted.label());
    }
    if (operands.size() > wanted.most()) {
      throw wrong(
          Words.quote(operands.get(wanted.most()))
              + " is one argument too many; put quotation marks around text with spaces");
    }
  }

  private WrongCallException invalid(Flag flag, String wanted) {
    return wrong(flag.name() + " is " + Words.quote(first(flag)) + ", but must be " + wanted);
  }

  private WrongCallException wrong(String reason) {
    return new WrongCallException(reason + "; see midrank " + usage.name() + " --help");
  }
}
