package org.midrank.analysis;

import java.util.EnumSet;
import java.util.Locale;

/** A part of a request: a flag of the command line, and a heading of a plan. */
public enum Field {
  NAME("", ""),
  TEST("NAME", "%s; or a usual name such as mann-whitney or t."),
  DATA(
      "COLUMN",
      "The values. Repeat it for one analysis per column; for a test of several samples the columns are the samples."),
  VERSUS(
      "NUMBER|COLUMN",
      "The null value (default 0; for binomial 0.5), the paired column, or the second sample."),
  GROUP("COLUMN", "Labels that split the data into samples."),
  SUBJECT(
      "COLUMN",
      "For one row per subject and occasion: whose row it is. --group then names the occasion."),
  LEVELS("LIST", "Which groups or occasions, and in which order, such as \"After; Before\"."),
  CONTROL("LABEL", "Compare each other group with this one, and not all pairs."),
  COUNT("COLUMN", "How often each value occurs. Given several times, each is a sample."),
  SCALE(
      "LIST",
      "The answers in order, such as \"Poor; Fair; Good\"; Word=5 sets a number. The usual rating scales need none."),
  MISSING("LIST", "Further values that mean missing, such as \"99; refused\"."),
  WHERE(
      "CONDITION",
      "Keep the rows that meet it, such as Site=North or \"Age>=30\". Repeat it for \"and\"."),
  BY("COLUMN", "One analysis for each of its labels."),
  ROWS("WORD", "all (default) or visible: whether hidden and filtered rows are read."),
  SUCCESS("VALUE", "The cell value that counts as a success."),
  SUCCESSES("N", "For binomial without --data: the count of successes."),
  TRIALS("N", "With --successes: the count of trials."),
  SHEET("NAME", "Needed only when the headings are on several sheets."),
  ALTERNATIVE("WORD", "two-sided (default), greater or less.", "alternative"),
  CONFIDENCE("LEVEL", "Such as 0.9 or 90. Default 0.95.", "confidence"),
  METHOD(
      "WORD",
      "Of the p-value: auto (default), exact, monte-carlo, normal and others, as the test's function takes them.",
      "method"),
  INTERVAL(
      "WORD",
      "Of the confidence interval: exact (default), normal and others, likewise.",
      "interval"),
  ZEROS("WORD", "For signrank: drop (default), pratt or positive.", "zeros"),
  QUANTILE("Q", "For quantile: which one, such as 0.75.", "q"),
  SIGMA("NUMBER", "For mean: the known standard deviation, which makes it a z-test.", "sigma"),
  PAIRS(
      "TEST",
      "The test of each pair. After kruskal: dunn (default), conover, ranksum or dscf. After friedman: signrank (default), dunn, conover or nemenyi.",
      "test"),
  ADJUST(
      "METHOD",
      "For adjusted p-values: holm (default), bonferroni, hochberg, bh, by or none.",
      "adjust");

  private final String valueName;
  private final String help;
  private final String parameter;

  Field(String valueName, String help) {
    this(valueName, help, "");
  }

  Field(String valueName, String help, String parameter) {
    this.valueName = valueName;
    this.help = help;
    this.parameter = parameter;
  }

  /** As a flag has it, after the dashes. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Only a plan names its analyses. */
  public boolean isFlag() {
    return this != NAME;
  }

  /** What the help calls its value. */
  public String valueName() {
    return valueName;
  }

  public String help() {
    return this == TEST ? help.formatted(TestSpec.allWords()) : help;
  }

  /** Whether it may be given several times. */
  public boolean repeats() {
    return this == DATA || this == COUNT || this == WHERE;
  }

  /** Whether a plan of release 1.0.0 could have a column of notes under this heading. */
  boolean mayHoldNotes() {
    return EnumSet.of(SUBJECT, LEVELS, CONTROL, COUNT, SCALE, MISSING, WHERE, ROWS, PAIRS)
        .contains(this);
  }

  /** Whether it is a setting of the test, which goes as it is to the test's function. */
  public boolean isOption() {
    return !parameter.isEmpty();
  }

  /** The argument that takes an option in a {@code .REPORT} function. */
  String parameter() {
    return parameter;
  }
}
