package org.midrank.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.midrank.analysis.Outcome;
import org.midrank.analysis.Result;
import org.midrank.cells.Grid;

/** Every test and design, on ordinary data and on awkward data. */
public final class Gallery {
  public static final List<Edition> EDITIONS =
      List.of(
          new Edition(false, false),
          new Edition(false, true),
          new Edition(true, false),
          Edition.BRIEF_LIVE);

  public final DataSheet data = new DataSheet();

  private final List<Result> results = new ArrayList<>();

  public Gallery() {
    ordinary();
    awkward();
    add("sign --data %s", data.apart().column("Weight", "3,4,12 kg,5"));
    results.add(
        Result.failure(Outcome.failure("", Optional.empty(), "", "no column holds numbers")));
    designs();
  }

  public List<Result> results() {
    return List.copyOf(results);
  }

  private void ordinary() {
    // Hollander and Wolfe's depression scores, as on R's help page for wilcox.test.
    data.column("Before", "1.83,0.5,1.62,2.48,1.68,1.88,1.55,3.06,1.3");
    data.column("After", "0.878,0.647,0.598,2.05,1.06,1.29,1.06,3.14,1.29");
    data.column("A year on", "0.9,0.4,,1.7,1.1,1,0.8,2.6,1.2");
    // Row 7 holds a subtotal.
    data.apart()
        .column(
            "Plot",
            "control,control,Control,control,control,Subtotal,dry,dry,dry,dry,dry,dry,wet,wet,wet,wet,wet,wet");
    data.column("Harvest", "4.2,5.6,5.2,6.1,4.5,25.6,4.8,4.2,,3.6,5.9,3.8,6.3,5.1,5.5,5.5,NA,6.2");
    data.apart().column("Recovered", "yes,no,Yes,yes,NA,yes,,yes,no,yes,yes,YES");
    add("signrank --data After --versus Before");
    add("sign --data Harvest --versus 4 --alternative greater");
    add("ranksum --data Harvest --group Plot --levels wet; dry");
    add("ranksum --data Before --versus A year on --alternative less");
    add("kruskal --data Harvest --group Plot");
    add("kruskal --data Before; Harvest; A year on --adjust bh");
    add("friedman --data Before; After; A year on");
    add("binomial --data Recovered --success yes");
    add("binomial --successes 9000 --trials 10000 --versus 0.3");
    add("mean --data After --versus Before --confidence 0.9");
    add("quantile --data A year on --versus Before --quantile 0.75");
    add("shapiro --data Before");
    add("describe --data Harvest --group Plot --levels control");
  }

  private void awkward() {
    Random random = new Random(1);
    Grid skewed =
        Grid.column(
            DoubleStream.generate(() -> 1000 * Math.exp(random.nextGaussian() / 2))
                .limit(3000)
                .toArray());
    Grid ratings = Grid.column(random.ints(150, 1, 6).asDoubleStream().toArray());
    String wordy =
        "=SUM(A1) <&> \"How satisfied were you, all things considered, with the service\nat the front desk on your last visit?\" _x0041_ \u0007 "
            .repeat(3)
            .concat("?");
    add("signrank --data %s --versus 800", data.apart().column("Income", skewed));
    add("signrank --data %s --versus 3", data.apart().column(wordy, ratings));
    add("sign --data %s --versus 7", data.apart().column("Constant", "7,7,7,7,7,7,7"));
    add("describe --data %s", data.apart().column("Alone", "2.5"));
    add("mean --data %s", data.apart().column("Minute", "1.2E-9,3.1E-9,2.2E-9,4E-9"));
    add("describe --data %s", data.apart().column("Vast", "-1E20,3E20,2.5E20,4E21"));
  }

  /** Many groups, long names, ratings, and what only some layouts and tests give. */
  private void designs() {
    Random random = new Random(2);
    data.apart()
        .column(
            "Clinic",
            repeated(
                48,
                row -> "Clinic " + (row % 12 + 1) + " of the northern district with a long name"));
    data.column("Ward", repeated(48, row -> "ABCDEF".charAt(row % 6) + " ward"));
    data.column("Sex", repeated(48, row -> row % 2 == 0 ? "female" : "male"));
    data.column("Wait", repeated(48, row -> "" + (100 + row % 6 * 25 + random.nextInt(50)) / 10.0));
    data.column("Stay", repeated(48, row -> "" + (20 + row % 6 * 4 + random.nextInt(40))));
    List<String> words =
        List.of("Strongly disagree", "Disagree", "Neutral", "Agree", "Strongly agree");
    for (String occasion : List.of("At entry", "At exit")) {
      int rise = occasion.equals("At exit") ? 1 : 0;
      data.column(
          occasion,
          repeated(48, row -> words.get(Math.min(4, row % 2 + rise + random.nextInt(4)))));
    }
    data.column("Smoked", repeated(48, row -> random.nextInt(4) > row % 2 ? "yes" : "no"));
    data.column("Smokes", repeated(48, row -> random.nextInt(4) == 0 ? "yes" : "no"));
    add("kruskal --data Wait --group Clinic");
    add("kruskal --data Wait --group Ward");
    add("ranksum --data At entry --group Sex");
    add("signrank --data At exit --versus At entry");
    add("kruskal --data At exit --group Ward");
    add("brunner --data Wait --group Sex");
    add("jonckheere --data Stay --group Ward");
    add("page --data Before; After; A year on");
    add("spearman --data Wait --versus Stay");
    add("kendall --data Before --versus After");
    add("fisher --data Smoked --success yes --group Sex");
    add("mcnemar --data Smoked --versus Smokes --success yes");
    data.apart()
        .column(
            "Systolic pressure before the programme, seated (mmHg)",
            repeated(5000, row -> "" + Math.round(140 + 12 * random.nextGaussian())));
    data.column(
        "Systolic pressure after the programme, seated (mmHg)",
        repeated(5000, row -> "" + Math.round(138 + 12 * random.nextGaussian())));
    add("sign --data Systolic pressure after --versus Systolic pressure before");
  }

  private static String repeated(int rows, IntFunction<String> cell) {
    return IntStream.range(0, rows).mapToObj(cell).collect(Collectors.joining(","));
  }

  private void add(String line, Object... ranges) {
    results.add(data.run(line, ranges));
  }
}
