package org.midrank.cli;

import java.nio.file.Path;
import java.util.List;
import org.midrank.analysis.Outcome;
import org.midrank.batch.Filled;
import org.midrank.cells.Words;

/** Tells what {@code fill} found and where it wrote it, and on a terminal how far it is. */
final class Progress {
  private static final int MOST_FINDINGS = 6;
  private static final int MOST_FILES = 3;

  private final Terminal terminal;
  private final int total;
  private String status = "";
  private int done;
  private int written;
  private int analyses;
  private int failedAnalyses;
  private int withProblems;

  Progress(Terminal terminal, int total) {
    this.terminal = terminal;
    this.total = total;
  }

  void start() {
    showStatus();
  }

  void report(Filled filled) {
    clearStatus();
    List<Outcome> found = filled.outcomes().stream().filter(outcome -> !outcome.failed()).toList();
    filled.written().ifPresent(target -> tell(filled, target, found));
    for (Outcome outcome : filled.outcomes()) {
      if (outcome.failed()) {
        String sheet = outcome.sheet().isEmpty() ? "" : ", sheet " + Words.quote(outcome.sheet());
        terminal.fail(filled.name() + sheet + ": " + outcome.name() + ": " + outcome.reason());
      }
    }
    filled.faults().forEach(fault -> terminal.fail(filled.name() + ": " + fault));
    done++;
    written += filled.written().isPresent() ? 1 : 0;
    withProblems += filled.written().isPresent() && !filled.faults().isEmpty() ? 1 : 0;
    analyses += found.size();
    failedAnalyses += filled.outcomes().size() - found.size();
    showStatus();
  }

  private void tell(Filled filled, Path target, List<Outcome> found) {
    boolean inPlace = target.toString().equals(filled.name());
    terminal.say(filled.name() + (inPlace ? " (in place)" : " -> " + target));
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
  }

  void passedOver(List<Path> files) {
    if (!files.isEmpty()) {
      terminal.say(
          "Passed over %s of another kind (%s%s); save as .xlsx what is to be filled."
              .formatted(
                  Words.count(files.size(), "spreadsheet"),
                  String.join(", ", files.stream().limit(MOST_FILES).map(Path::toString).toList()),
                  files.size() > MOST_FILES ? " and others" : ""));
    }
  }

  boolean anyFailed() {
    return written < done || failedAnalyses > 0 || withProblems > 0;
  }

  void finish() {
    StringBuilder count = new StringBuilder(Words.count(written, "workbook") + " written");
    count.append(", ").append(done - written).append(" failed");
    if (withProblems > 0) {
      count.append(", ").append(withProblems).append(" with formulas left as they were");
    }
    if (analyses + failedAnalyses > 0) {
      count.append("; ").append(analyses).append(analyses == 1 ? " analysis" : " analyses");
      count.append(" done, ").append(failedAnalyses).append(" failed");
    }
    terminal.say(count + ".");
  }

  private void showStatus() {
    if (terminal.interactive() && done < total) {
      status = "Filling " + (done + 1) + " of " + total + "...";
      terminal.out().print(status);
    }
    terminal.out().flush();
  }

  /** With spaces, since not every Windows console knows escape codes. */
  private void clearStatus() {
    if (!status.isEmpty()) {
      terminal.out().print("\r" + " ".repeat(status.length()) + "\r");
      status = "";
    }
  }
}
