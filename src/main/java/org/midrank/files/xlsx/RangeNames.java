package org.midrank.files.xlsx;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.midrank.cells.Reference;
import org.midrank.files.DefinedName;
import org.midrank.files.FormulaWord;
import org.midrank.files.Sheet;
import org.midrank.files.Workbook;

/**
 * The names that go with a workbook's values into a new file: those of plain ranges. Excel would
 * offer a repair over another program's formula, or over a name that it does not allow.
 */
final class RangeNames {
  private static final Pattern ALLOWED =
      Pattern.compile("(?i)(?!_xl|(?:r\\d*)?(?:c\\d*)?$)[\\p{L}_][\\p{L}\\p{M}\\p{Nd}_.]{0,254}");

  private final Map<Optional<Sheet>, Map<String, String>> byScope = new HashMap<>();

  RangeNames(Workbook workbook, List<Sheet> sheets) {
    Set<Sheet> kept = new HashSet<>(sheets);
    for (DefinedName name : workbook.names()) {
      List<FormulaWord> words = FormulaWord.in(name.formula());
      if (words.size() == 1
          && words.get(0).reference() != null
          && words.get(0).end() - words.get(0).start() == name.formula().length()
          && workbook.sheet(words.get(0).sheet()).filter(kept::contains).isPresent()
          && ALLOWED.matcher(name.name()).matches()
          && Reference.parse(name.name()).isEmpty()) {
        byScope
            .computeIfAbsent(name.scope(), scope -> new TreeMap<>(String.CASE_INSENSITIVE_ORDER))
            .put(name.name(), name.formula());
      }
    }
  }

  /** Each name of a sheet, or of the whole workbook, with its formula. */
  Map<String, String> of(Optional<Sheet> scope) {
    return byScope.getOrDefault(scope, Map.of());
  }
}
