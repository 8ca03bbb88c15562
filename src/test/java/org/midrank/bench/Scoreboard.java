package org.midrank.bench;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.text.NumberFormat;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.midrank.bench.Workload.Task;

/** Prints the tables of docs/performance.md. Stops when a peer's answer differs from Midrank's. */
public final class Scoreboard {
  private static final double SAME_P = 1e-9;

  /** R finds its estimate and interval by a root search, to about this much. */
  private static final double SAME_ESTIMATE = 2e-4;

  /** Three standard errors, at worst, of the difference of two runs of 200,000 permutations. */
  private static final double SAME_SAMPLED_P = 0.005;

  private static final int MILLION = 1_000_000;
  private static final List<Task> SCALED =
      List.of(Task.SIGNED_RANK, Task.RANK_SUM, Task.ESTIMATE, Task.SHIFT);

  private final Timings timings;

  private Scoreboard(Path folder) {
    timings = new Timings(folder);
  }

  /** Takes a folder for the data and the logs. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    Scoreboard board = new Scoreboard(Path.of(arguments[0]));
    board.peers();
    board.fullColumns();
    board.growth();
    board.smallSamples();
  }

  private void peers() throws IOException, InterruptedException {
    heading("Work", "Midrank", "Peer", "Its time", "Faster by");
    besideR(new Workload(Task.SIGNED_RANK, 1000, true), "R coin");
    besideR(new Workload(Task.RANK_SUM, 400, true), "R coin");
    Workload untied = new Workload(Task.SIGNED_RANK, 1000, false);
    besideR(untied, "R `wilcox.test`");
    Workload commons = untied.with(Task.COMMONS_SIGNED_RANK);
    List<Double> answer = List.of(commons.prepare().get()[0]);
    beside(untied, "Commons Statistics", new Timings.Peer(timings.inJava(commons), answer));
    besideR(new Workload(Task.RANK_SUM, 400, false), "R `wilcox.test`");
    // From 171 pairs on, n! overflows in R, and its p is wrong.
    besideR(new Workload(Task.KENDALL, 2 * 170, false), "R `cor.test`");
    besideR(new Workload(Task.ESTIMATE, 100_000, false), "R `wilcox.test`");
    besideR(new Workload(Task.SAMPLED_KRUSKAL, 2000, true), "R coin, `approximate`");
    besideR(new Workload(Task.SAMPLED_FRIEDMAN, 400, true), "R coin, `approximate`");
  }

  private void besideR(Workload workload, String name) throws IOException, InterruptedException {
    beside(workload, name, timings.inR(workload));
  }

  private void beside(Workload workload, String name, Timings.Peer peer) {
    double[] ours = workload.prepare().get();
    for (int i = 0; i < peer.answers().size(); i++) {
      double tolerance =
          switch (workload.task()) {
            case ESTIMATE -> SAME_ESTIMATE;
            case SAMPLED_KRUSKAL, SAMPLED_FRIEDMAN -> SAME_SAMPLED_P;
            default -> SAME_P * ours[i];
          };
      if (!(Math.abs(ours[i] - peer.answers().get(i)) <= tolerance)) {
        throw new IllegalStateException(
            "%s: %s, but %s gives %s"
                .formatted(label(workload), Arrays.toString(ours), name, peer.answers()));
      }
    }
    double seconds = timings.inJava(workload);
    double ratio = peer.seconds() / seconds;
    row(label(workload), time(seconds), name, time(peer.seconds()), figure(ratio) + "×");
  }

  private void fullColumns() {
    heading("Work", "Midrank", "`Arrays.sort`", "Ratio");
    for (boolean oneDecimal : new boolean[] {false, true}) {
      for (Task task : SCALED) {
        Workload workload = new Workload(task, MILLION, oneDecimal);
        double seconds = timings.inJava(workload);
        double sort = timings.inJava(workload.with(Task.SORT));
        row(label(workload), time(seconds), time(sort), figure(seconds / sort));
      }
    }
  }

  private void growth() {
    heading("Time per value, untied", "10,000 values", "100,000", "1,000,000");
    for (Task task : SCALED) {
      row(label(task), each(task, MILLION / 100), each(task, MILLION / 10), each(task, MILLION));
    }
  }

  private String each(Task task, int size) {
    return time(timings.inJava(new Workload(task, size, false)) / size);
  }

  private void smallSamples() {
    heading("Work", "Midrank");
    for (Workload workload :
        List.of(
            new Workload(Task.SIGN, 30, true),
            new Workload(Task.QUANTILE, 30, true),
            new Workload(Task.BINOMIAL, 30, true),
            new Workload(Task.MEAN, 30, true),
            new Workload(Task.SHAPIRO, 30, true),
            new Workload(Task.SIGNED_RANK, 30, true),
            new Workload(Task.RANK_SUM, 30, true),
            new Workload(Task.RANK_SUM, 60, false),
            new Workload(Task.RANK_SUM, 60, true))) {
      double seconds = timings.inJava(workload);
      row(label(workload), time(seconds));
    }
  }

  private static String label(Workload workload) {
    Task task = workload.task();
    String half = figure(workload.size() / 2.0);
    boolean twoSamples = task == Task.RANK_SUM || task == Task.SHIFT || task == Task.KENDALL;
    return label(task)
        + (twoSamples ? ", " + half + " + " + half : ", n = " + figure(workload.size()))
        + (task == Task.BINOMIAL ? "" : workload.oneDecimal() ? ", one decimal" : ", untied");
  }

  private static String label(Task task) {
    return switch (task) {
      case SIGNED_RANK, COMMONS_SIGNED_RANK -> "signed rank";
      case RANK_SUM -> "rank sum";
      case KENDALL -> "Kendall";
      case ESTIMATE -> "Hodges–Lehmann with interval";
      case SHIFT -> "shift with interval";
      case SIGN -> "sign test";
      case QUANTILE -> "quantile test";
      case BINOMIAL -> "binomial test";
      case MEAN -> "t-test";
      case SHAPIRO -> "Shapiro–Wilk";
      case SAMPLED_KRUSKAL -> "Kruskal–Wallis, 200,000 permutations of 8 groups";
      case SAMPLED_FRIEDMAN -> "Friedman, 200,000 permutations of 8 treatments";
      case SORT -> "sort";
    };
  }

  private static String time(double seconds) {
    List<String> units = List.of("s", "ms", "µs", "ns");
    double amount = seconds;
    int unit = 0;
    for (; amount < 1 && unit + 1 < units.size(); unit++) {
      amount *= 1000;
    }
    return figure(amount) + " " + units.get(unit);
  }

  /** Two significant digits, which is all that a timing bears. */
  private static String figure(double number) {
    return NumberFormat.getInstance(Locale.US)
        .format(BigDecimal.valueOf(number).round(new MathContext(2)));
  }

  private static void heading(String... titles) {
    System.out.println();
    row(titles);
    System.out.println("| --- ".repeat(titles.length) + "|");
  }

  private static void row(String... cells) {
    System.out.println("| " + String.join(" | ", cells) + " |");
  }
}
