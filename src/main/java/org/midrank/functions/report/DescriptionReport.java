package org.midrank.functions.report;

import java.util.List;
import java.util.stream.Stream;
import org.midrank.cells.Words;
import org.midrank.functions.input.Arguments;
import org.midrank.functions.report.Report.Format;
import org.midrank.functions.report.Report.Role;
import org.midrank.functions.report.Report.Topic;
import org.midrank.stats.Alternative;
import org.midrank.stats.Estimator;
import org.midrank.stats.IntervalMethod;

/** A sample's quartiles, and its median and Hodges–Lehmann estimate with their intervals. */
public record DescriptionReport(OneSample sample, Estimation median, Estimation centre)
    implements Findings {
  public static ReportForm<DescriptionReport> form() {
    return new ReportForm<DescriptionReport>()
        .with(OneSample.rows(DescriptionReport::sample))
        .count("Tied values", Role.TIED, r -> r.sample.values().tied())
        .measure("Minimum", r -> r.quantile(0))
        .measure("Lower quartile", Role.LOWER_QUARTILE, r -> r.quantile(0.25))
        .measure("Upper quartile", Role.UPPER_QUARTILE, r -> r.quantile(0.75))
        .measure("Maximum", r -> r.quantile(1))
        .under(Topic.ESTIMATE)
        .with(Estimation.rankedRows("Median", DescriptionReport::median))
        .measure("Hodges–Lehmann estimate", r -> r.centre.estimate())
        .measure("Hodges–Lehmann lower limit", r -> r.centre.interval().lower())
        .measure("Hodges–Lehmann upper limit", r -> r.centre.interval().upper())
        .number(
            "Hodges–Lehmann confidence achieved",
            Format.LEVEL,
            Role.NONE,
            r -> r.centre.interval().level())
        .notes();
  }

  public static DescriptionReport of(Arguments arguments) {
    OneSample sample = OneSample.around(arguments, 0);
    double confidence = arguments.confidence();
    return new DescriptionReport(
        sample,
        Estimation.of(
            Estimator.quantile(sample.values(), 0.5),
            confidence,
            Alternative.TWO_SIDED,
            IntervalMethod.EXACT),
        Estimation.of(
            Estimator.hodgesLehmann(sample.values()),
            confidence,
            Alternative.TWO_SIDED,
            IntervalMethod.EXACT));
  }

  private double quantile(double q) {
    return sample.values().quantile(q);
  }

  private Notation notation() {
    return median.toldApart(
        Notation.of(sample.format()).tellingQuartiles(List.of(sample.values())));
  }

  private String quartiles() {
    return notation().write(quantile(0.25)) + " and " + notation().write(quantile(0.75));
  }

  @Override
  public String finding() {
    return "The median of "
        + sample.name()
        + " is "
        + notation().write(median.estimate())
        + " ("
        + Words.count(sample.values().size(), "value")
        + "); the middle half lies between "
        + quartiles()
        + ".";
  }

  @Override
  public String apa() {
    return "The median of "
        + sample.name()
        + " (n = "
        + sample.values().size()
        + ") was "
        + median.apa(notation()::write)
        + ", with quartiles "
        + quartiles()
        + ".";
  }

  @Override
  public List<String> cautions() {
    return sample.cautions();
  }

  @Override
  public List<String> warnings() {
    return Stream.concat(median.warnings().stream(), centre.warnings().stream())
        .distinct()
        .toList();
  }

  @Override
  public String methodWord() {
    return "";
  }
}
