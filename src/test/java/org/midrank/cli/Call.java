package org.midrank.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;

/** A finished call of the command line. */
record Call(int code, String out, String err) {
  /** Stands for {@code >} between {@code <} and {@code >}. */
  static final String GREATER = "&gt;";

  private static final Pattern WORD = Pattern.compile("<([^>]*)>|(\\S+)");

  /** Calls it in this process. */
  static Call of(boolean interactive, List<String> arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Terminal terminal = new Terminal(new PrintWriter(out), new PrintWriter(err), interactive);
    int code = Main.run(terminal, arguments);
    return new Call(code, out.toString(), err.toString());
  }

  static Call of(String... arguments) {
    return of(false, List.of(arguments));
  }

  static Call fill(Path folder, String line) {
    return of(false, words(folder, "fill " + line));
  }

  /** Splits at spaces, but not between {@code <} and {@code >}; {@code ./} is the folder. */
  static List<String> words(Path folder, String line) {
    return WORD.matcher(line)
        .results()
        .map(word -> word.group(word.group(1) == null ? 2 : 1).replace(GREATER, ">"))
        .map(word -> word.startsWith("./") ? folder + word.substring(1) : word)
        .toList();
  }

  /** Fills, and gives the rows of the summary. */
  static List<Map<String, String>> summary(Path folder, String line) throws IOException {
    Path summary = folder.resolve("summary.csv");
    Files.deleteIfExists(summary);
    Call call = fill(folder, line + " --summary ./summary.csv");
    if (!Files.exists(summary)) {
      throw new AssertionError("no summary: " + call);
    }
    List<Map<String, String>> rows = new ArrayList<>();
    CSVFormat format = CSVFormat.RFC4180.builder().setHeader().get();
    for (CSVRecord row : format.parse(new StringReader(Files.readString(summary).substring(1)))) {
      rows.add(row.toMap());
    }
    if (call.code != (rows.stream().allMatch(row -> row.get("status").equals("ok")) ? 0 : 1)) {
      throw new AssertionError("the exit code belies the summary: " + call);
    }
    return rows;
  }
}
