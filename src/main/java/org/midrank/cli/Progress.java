package org.midrank.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.midrank.analysis.Outcome;
import org.midrank.batch.Filled;
import org.midrank.batch.SearchedKind;
import org.midrank.cells.Words;

/** Tells what {@code fill} found and where it wrote it, and on a terminal how far it is. */
final class Progress {
  private static final int MOST_FINDINGS = 6;
  private static final int MOST_NAMES = 3;

  private final Terminal terminal;
  private final int total;
  private int reported;
  private int done;
  private int analyses;
  private int failedAnalyses;
  private int withProblems;
  private int passedOver;

  Progress(Terminal terminal, int total) {
    this.terminal = terminal;
    this.total = total;
  }

  void show() {
    terminal.progress("Filling", reported, total);
  }

  void report(Filled filled) {
    List<Outcome> found = filled.outcomes().stream().filter(outcome -> !outcome.failed()).toList();
    if (filled.done()) {
      tell(filled, found);
    }
    for (Outcome outcome : filled.outcomes()) {
      if (outcome.failed()) {
        String sheet = outcome.sheet().isEmpty() ? "" : ", sheet " + Words.quote(outcome.sheet());
        terminal.fail(filled.name() + sheet + ": " + outcome.name() + ": " + outcome.reason());
      }
    }
    filled.faults().forEach(fault -> terminal.fail(filled.name() + ": " + fault));
    reported++;
    done += filled.done() ? 1 : 0;
    withProblems += filled.done() && !filled.faults().isEmpty() ? 1 : 0;
    analyses += found.size();
    failedAnalyses += filled.outcomes().size() - found.size();
    show();
  }

  private void tell(Filled filled, List<Outcome> found) {
    String name = filled.name();
    terminal.say(
        name
            + filled
                .written()
                .map(to -> to.toString().equals(name) ? " (in place)" : " -> " + to)
                .orElse(""));
    filled.notes().forEach(note -> terminal.say("  " + note));
    if (filled.hasFormulas()) {
      terminal.say("  Computed its Midrank formulas.");
    }
    int shown = found.size() > MOST_FINDINGS ? MOST_FINDINGS - 1 : found.size();
    for (Outcome outcome : found.subList(0, shown)) {
      terminal.say("  " + outcome.name() + ": " + outcome.finding());
    }
    if (shown < found.size()) {
      terminal.say("  And " + (found.size() - shown) + " more analyses.");
    }
    warn(found);
  }

  /** Each warning once, with the analyses that it concerns unless it concerns them all. */
  private void warn(List<Outcome> found) {
    Map<String, List<String>> concerned = new LinkedHashMap<>();
    for (Outcome outcome : found) {
      for (String warning : outcome.warnings()) {
        concerned.computeIfAbsent(warning, key -> new ArrayList<>()).add(outcome.name());
      }
    }
    concerned.forEach(
        (warning, names) ->
            terminal.say(
                "  Warning"
                    + (names.size() < found.size() ? " for " + firstFew(names) : "")
                    + ": "
                    + warning));
  }

  private static String firstFew(List<String> names) {
    return String.join("; ", names.subList(0, Math.min(names.size(), MOST_NAMES)))
        + (names.size() > MOST_NAMES ? " and others" : "");
  }

  void passedOver(List<Path> files) {
    passedOver = files.size();
    if (!files.isEmpty()) {
      terminal.say(
          "Passed over %s of another kind (%s); --include %s reads such files."
              .formatted(
                  Words.count(files.size(), "file"),
                  firstFew(files.stream().map(Path::toString).toList()),
                  files.stream()
                      .flatMap(file -> SearchedKind.of(file).stream())
                      .distinct()
                      .sorted()
                      .map(SearchedKind::word)
                      .collect(Collectors.joining(","))));
    }
  }

  boolean anyFailed() {
    return done < reported || failedAnalyses > 0 || withProblems > 0;
  }

  /** The closing count; {@code verb} is what became of a workbook that did not fail. */
  void finish(String verb) {
    StringBuilder count = new StringBuilder(Words.count(done, "workbook") + " " + verb);
    count.append(", ").append(reported - done).append(" failed");
    if (withProblems > 0) {
      count.append(", ").append(withProblems).append(" with formulas left as they were");
    }
    if (analyses + failedAnalyses > 0) {
      count.append("; ").append(analyses).append(analyses == 1 ? " analysis" : " analyses");
      count.append(" done, ").append(failedAnalyses).append(" failed");
    }
    if (passedOver > 0) {
      count
          .append("; ")
          .append(Words.count(passedOver, "file"))
          .append(" passed over, see --include");
    }
    terminal.say(count + ".");
  }
}
