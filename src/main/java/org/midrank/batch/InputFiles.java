package org.midrank.batch;

import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.midrank.files.AtomicFile;
import org.midrank.files.xlsx.Origin;

/** The workbooks that paths, folders and patterns name: each once, and in a fixed order. */
final class InputFiles {
  private static final String SEPARATORS = File.separatorChar == '\\' ? "[/\\\\]" : "/";

  private final List<Input> found = new ArrayList<>();
  private final List<Input> namedOutputs = new ArrayList<>();
  private final List<Path> passedOver = new ArrayList<>();
  private final Set<Path> seen = new HashSet<>();
  private final Map<Path, Boolean> outputs = new ConcurrentHashMap<>();
  private final Optional<Path> plan;
  private final Set<SearchedKind> include;
  private int matches;

  InputFiles(Settings settings) {
    plan = settings.plan().map(RealPaths::of);
    include = settings.include();
    settings.paths().forEach(this::add);
    // A shell's *.xlsx names earlier outputs too; one that is named alone is meant.
    if (found.isEmpty()) {
      found.addAll(namedOutputs);
    }
    if (found.isEmpty()) {
      found.add(
          Input.failed(settings.paths().get(0), "it is a lock file; name the workbook itself"));
    }
  }

  List<Input> all() {
    return found;
  }

  /** The files of other kinds that lie in the folders. */
  List<Path> passedOver() {
    return passedOver.stream().filter(file -> !seen.contains(RealPaths.of(file))).toList();
  }

  private void add(String text) {
    Optional<Path> path = existing(text);
    int before = matches;
    if (path.isPresent() && !Files.isDirectory(path.get())) {
      addNamed(path.get());
    } else if (path.isPresent()) {
      addFolder(path.get(), path.get());
      requireMatch(
          before,
          text,
          "the folder holds no .xlsx or .xlsm workbook to fill; check its name, or take other files with --include");
    } else if (isPattern(text)) {
      addPattern(text);
      requireMatch(
          before, text, "no workbook matches the pattern; check it and the current folder");
    } else {
      found.add(Input.failed(text, "there is no such file or folder; check its name"));
    }
  }

  private void requireMatch(int before, String text, String fault) {
    if (matches == before) {
      found.add(Input.failed(text, fault));
    }
  }

  private static Optional<Path> existing(String text) {
    try {
      return Optional.of(Path.of(text)).filter(path -> !text.isEmpty() && Files.exists(path));
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  private void addNamed(Path file) {
    if (!isLockFile(file) && seen.add(RealPaths.of(file))) {
      Input input = Input.of(file, file.getFileName());
      (isOutput(file) ? namedOutputs : found).add(input);
    }
  }

  private void addFolder(Path folder, Path base) {
    if (!seen.add(RealPaths.of(folder))) {
      matches++;
      return;
    }
    List<Path> entries = entries(folder);
    // Each has to be opened, and no workbook is filled until all have been.
    entries.parallelStream().filter(InputFiles::isSearched).forEach(this::isOutput);
    for (Path entry : entries) {
      if (!Files.isDirectory(entry)) {
        addFound(entry, base, false);
      } else if (!nameOf(entry).startsWith(".") && !nameOf(entry).equals("__macosx")) {
        addFolder(entry, base);
      }
    }
  }

  /** Takes a file that a search came across, if its kind was asked for. */
  private void addFound(Path file, Path base, boolean anyKind) {
    Optional<SearchedKind> kind = SearchedKind.of(file);
    if (isLockFile(file) || (kind.isEmpty() && !anyKind)) {
      return;
    }
    Path real = RealPaths.of(file);
    if (plan.equals(Optional.of(real)) || isOutput(file)) {
      return;
    }
    if (anyKind || kind.filter(include::contains).isPresent()) {
      matches++;
      if (seen.add(real)) {
        found.add(Input.of(file, base.relativize(file)));
      }
    } else {
      passedOver.add(file);
    }
  }

  private static boolean isSearched(Path file) {
    return SearchedKind.of(file).isPresent() && !isLockFile(file) && Files.isRegularFile(file);
  }

  private boolean isOutput(Path file) {
    return outputs.computeIfAbsent(file, InputFiles::isMarkedAsOutput);
  }

  private static boolean isMarkedAsOutput(Path file) {
    return nameOf(file).endsWith(".csv")
        ? SummaryCsv.isOne(file)
        : Origin.of(file) == Origin.OUTPUT;
  }

  /** Windows leaves patterns to the program. {@code **} stands for any number of folders. */
  private void addPattern(String text) {
    List<String> parts = List.of(text.split(SEPARATORS, -1));
    int fixed = 0;
    while (!isPattern(parts.get(fixed))) {
      fixed++;
    }
    String start =
        fixed == 0 ? "" : String.join(File.separator, parts.subList(0, fixed)) + File.separator;
    Optional<Path> base = fixed == 0 ? Optional.of(Path.of("")) : existing(start);
    List<String> rest =
        parts.subList(fixed, parts.size()).stream().filter(p -> !p.isEmpty()).toList();
    base.ifPresent(folder -> match(folder, folder, rest));
  }

  private void match(Path folder, Path base, List<String> parts) {
    String part = parts.get(0);
    List<String> rest = parts.subList(1, parts.size());
    if (part.equals("**") && !rest.isEmpty()) {
      match(folder, base, rest);
      entries(folder).stream()
          .filter(entry -> Files.isDirectory(entry) && !Files.isSymbolicLink(entry))
          .forEach(entry -> match(entry, base, parts));
      return;
    }
    String regex = Pattern.quote(part).replace("*", "\\E.*\\Q").replace("?", "\\E.\\Q");
    Pattern pattern = Pattern.compile(regex, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
    for (Path entry : entries(folder)) {
      if (!pattern.matcher(entry.getFileName().toString()).matches()) {
        continue;
      }
      if (Files.isDirectory(entry)) {
        if (rest.isEmpty()) {
          addFolder(entry, base);
        } else {
          match(entry, base, rest);
        }
      } else if (rest.isEmpty()) {
        addFound(entry, base, part.matches(".*\\.\\w+"));
      }
    }
  }

  private List<Path> entries(Path folder) {
    List<Path> entries = new ArrayList<>();
    try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder)) {
      stream.forEach(entries::add);
    } catch (IOException | DirectoryIteratorException e) {
      matches++;
      found.add(
          Input.failed(folder.toString(), "the folder cannot be read; check your permissions"));
    }
    // The same order on every system.
    entries.sort(Comparator.comparing(InputFiles::nameOf).thenComparing(Path::toString));
    return entries;
  }

  private static boolean isPattern(String text) {
    return text.contains("*") || text.contains("?");
  }

  /** Also what macOS and an interrupted save leave beside a workbook. */
  private static boolean isLockFile(Path file) {
    String name = nameOf(file);
    return name.startsWith("~$")
        || name.startsWith(".~lock")
        || name.startsWith("._")
        || name.endsWith(AtomicFile.TEMPORARY_SUFFIX);
  }

  private static String nameOf(Path path) {
    return String.valueOf(path.getFileName()).toLowerCase(Locale.ROOT);
  }
}
