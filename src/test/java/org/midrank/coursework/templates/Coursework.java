package org.midrank.coursework.templates;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Input of every kind that the templates must take. */
final class Coursework {
  private Coursework() {}

  /** For each template: its own data, 200 rows with ties, and untidy, degenerate and bad input. */
  static List<Typed> all() {
    List<Typed> all = new ArrayList<>();
    Typed.TEMPLATES.forEach(template -> all.add(new Typed(template.file(), "as shipped")));
    for (String file : List.of("sign-test", "signed-rank", "rank-sum")) {
      all.add(full(new Typed(file, "200 rows"), 2).set("alternative", "less").set("answer1", 3));
      all.add(untidy(new Typed(file, "untidy")).set("answer4", 0.3).set("answer5", "about 2"));
      all.add(new Typed(file, "one row").set("data1", 4).set("data2", 4));
      all.add(new Typed(file, "stray text").set("data1", 1, 2, "12 kg"));
    }
    all.add(new Typed("signed-rank", "empty").set("data1").set("data2").set("alpha"));
    all.add(full(new Typed("signed-rank", "one sample"), 1).set("data2").set("null", 5));
    all.add(untidy(new Typed("sign-test", "pairs and a null value")).set("null", 0.2));
    all.add(
        new Typed("binomial-test", "a list")
            .fill("data1", row -> row % 7 == 0 ? "" : row % 3 == 0 ? "no" : " Yes")
            .set("alternative", "greater"));
    all.add(new Typed("binomial-test", "one trial").set("successes", 0).set("trials", 1));
    all.add(new Typed("binomial-test", "stray text").set("trials", "12 kg"));
    all.add(full(full(new Typed("several-samples", "200 rows"), 5).on(3), 5));
    all.add(untidy(untidy(new Typed("several-samples", "untidy")).on(3)));
    all.add(
        new Typed("several-samples", "stray text and one row")
            .set("data2", 1, "12 kg")
            .on(3)
            .set("data1", 1)
            .set("data2", 1)
            .set("data3", 1));
    all.add(
        new Typed("power", "other settings")
            .set("runs", 200)
            .set("heavy", "cauchy")
            .set("alternative", "less")
            .on(1)
            .set("effect", 0.05)
            .set("margin", "12 kg"));
    all.add(new Typed("power", "empty").set("n").on(1).set("effect"));
    all.add(
        new Typed("tables", "other settings")
            .set("n", 200)
            .set("start", 9000)
            .on(1)
            .set("n", "12 kg")
            .on(2)
            .set("sides", "one")
            .set("m", 1)
            .on(3)
            .set("n", 3)
            .set("seed", 987_654)
            .set("runs", 700));
    return all;
  }

  static Typed untidy(Typed typed) {
    return typed
        .set("data1", 0.3, 0.5, "", 7, "NA", " 2.5 ", 4, 100.3, 1, 6)
        .set("data2", 0.1, 0.3, 2, 7, 3, 4, "", 100.1, 1.2, 2.5, 8);
  }

  private static Typed full(Typed typed, int columns) {
    Random random = new Random(columns);
    for (int column = 1; column <= columns; column++) {
      typed.fill("data" + column, row -> random.nextInt(100) / 10.0);
    }
    return typed;
  }
}
