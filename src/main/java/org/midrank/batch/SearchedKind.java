package org.midrank.batch;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.midrank.analysis.WrongCallException;
import org.midrank.cells.Words;

/** What a folder search can take. It goes by names; a file is then read by its content. */
public enum SearchedKind {
  XLSX("xlsx", "xlsm"),
  CSV("csv", "tsv"),
  TXT("txt"),
  ODS("ods", "fods"),
  XLS("xls", "xlsb");

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> extensions;

  SearchedKind(String... extensions) {
    this.extensions = List.of(extensions);
  }

  /** As {@code --include} has it. */
  public String word() {
    return extensions.get(0);
  }

  /** Those that {@code --include} names, and always {@link #XLSX}. */
  public static Set<SearchedKind> included(List<String> words) throws WrongCallException {
    Set<SearchedKind> kinds = EnumSet.of(XLSX);
    for (String word : words) {
      Optional<SearchedKind> kind = of("." + word.strip());
      if (word.strip().equalsIgnoreCase("all")) {
        kinds.addAll(List.of(values()));
      } else if (kind.isPresent()) {
        kinds.add(kind.get());
      } else {
        throw new WrongCallException(
            "--include is " + Words.quote(word) + ", but must be csv, txt, ods, xls or all");
      }
    }
    return kinds;
  }

  public static Optional<SearchedKind> of(Path file) {
    return of(String.valueOf(file.getFileName()));
  }

  private static Optional<SearchedKind> of(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    return Arrays.stream(values())
        .filter(kind -> kind.extensions.stream().anyMatch(end -> lower.endsWith("." + end)))
        .findFirst();
  }
}
