package org.midrank.functions.layout;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.midrank.cells.Cell;
import org.midrank.cells.InputException;
import org.midrank.cells.Labels;
import org.midrank.cells.Scale;
import org.midrank.cells.Words;

/** Puts labels in their natural order, where they have one. Others stay as they are. */
public final class LabelOrder {
  private static final int BEFORE = 0;
  private static final int AFTER = 2;
  private static final int FOLLOW_UP = 5;

  /** Where the numbered occasions, such as Week 6, stand among the stages. */
  private static final int NUMBERED = 3;

  /** The stages of a study, in English, German, French, Spanish and Portuguese; without accents. */
  private static final Map<Integer, Pattern> STAGES =
      new TreeMap<>(
          Map.of(
              -1,
              words("screening"),
              BEFORE,
              words(
                  "pre|pre(?:test|op|treatment)\\p{L}*|before|baseline|basal|initial|start|admission|vor|vorher|pra|pratest|beginn|avant|debut|antes|inicial|inicio"),
              1,
              words("mid|midpoint|during|interim|wahrend|pendant|durante"),
              AFTER,
              words(
                  "post|post(?:test|est|op|treatment)\\p{L}*|after|nach|nachher|apres|despues|depois|apos|pos"),
              4,
              words("end|endline|final|discharge|ende|fin|fim"),
              FOLLOW_UP,
              words("follow ?-?up|fu|nachuntersuchung|suivi|seguimiento|seguimento")));

  private static final Pattern NUMBER =
      Pattern.compile("(\\D*?)((?<![\\p{L}\\d])-)?(\\d+(?:[.,]\\d+)?)(\\D*)");

  /** In 12 pm and 28.05. a larger number need not be later. */
  private static final Pattern CLOCK_OR_DAY = Pattern.compile("\\d ?[ap]\\.?m\\b|\\d\\.\\d+\\.");

  /** Units of time, in days. */
  private static final Map<Pattern, Double> UNITS =
      Map.of(
          words("min|mins|minut\\p{L}+"), 1 / 1440.0,
          words("h|hrs?|hours?|stunden?|heures?|horas?"), 1 / 24.0,
          words("d|days?|tag|tage|jours?|dias?"), 1.0,
          words("wks?|weeks?|wochen?|semaines?|semanas?"), 7.0,
          words("mo|months?|monate?|mois|mes|meses"), 30.4,
          words("yrs?|years?|jahre?|ans?|anos?"), 365.25);

  /** A place in time. Only moments of one kind can be compared by their numbers; NaN is none. */
  private record Moment(int stage, String kind, double number) {}

  private LabelOrder() {}

  private static Pattern words(String alternatives) {
    return Pattern.compile("(?<!\\p{L})(?:" + alternatives + ")(?!\\p{L})");
  }

  /** As {@link #inTime}, or else as they are. */
  public static List<Cell> ofOccasions(List<Cell> labels) {
    return inTime(labels).orElse(labels);
  }

  /** As {@link #inDegree}, or else as they are. */
  public static List<Cell> ofTrend(List<Cell> labels) {
    return inDegree(labels).orElse(labels);
  }

  /** By number or date, or by words such as Pre, Post and Week 6; empty for other labels. */
  public static Optional<List<Cell>> inTime(List<Cell> labels) {
    return byNumber(labels, Criterion::number).or(() -> byMoment(labels));
  }

  /** By number or date, or as the words of a usual rating scale; empty for other labels. */
  public static Optional<List<Cell>> inDegree(List<Cell> labels) {
    return byNumber(labels, Criterion::number)
        .or(
            () ->
                InputException.attempt(
                        () -> Scale.known(labels.stream().map(Labels::text).toList()),
                        cause -> Optional.<Scale>empty())
                    .flatMap(scale -> byNumber(labels, label -> scale.code(Labels.text(label)))));
  }

  /** Whether a label or a heading tells of a time, as Before and Week 6 do. */
  public static boolean isOccasion(String text) {
    return moment(Cell.of(text))
            .filter(
                moment ->
                    moment.stage != NUMBERED
                        || moment.kind.matches(
                            "(?:t|time|visit|visite|visita|session|wave|phase)? *"))
            .isPresent()
        && Criterion.number(Cell.of(text)).isEmpty();
  }

  private static Optional<List<Cell>> byNumber(
      List<Cell> labels, Function<Cell, OptionalDouble> number) {
    return labels.stream().map(number).allMatch(OptionalDouble::isPresent)
        ? Optional.of(
            labels.stream()
                .sorted(Comparator.comparingDouble(label -> number.apply(label).orElseThrow()))
                .toList())
        : Optional.empty();
  }

  private static Optional<List<Cell>> byMoment(List<Cell> labels) {
    Map<Cell, Moment> moments = new HashMap<>();
    labels.forEach(label -> moment(label).ifPresent(moment -> moments.put(label, moment)));
    long kinds =
        moments.values().stream()
            .filter(moment -> moment.stage == NUMBERED)
            .map(Moment::kind)
            .distinct()
            .count();
    if (moments.size() < labels.size() || kinds > 1) {
      return Optional.empty();
    }
    return Optional.of(
        labels.stream()
            .sorted(
                Comparator.comparing(
                    label -> Objects.requireNonNull(moments.get(label)),
                    Comparator.comparingInt(Moment::stage)
                        .thenComparingDouble(
                            moment -> Double.isNaN(moment.number) ? 0 : moment.number)))
            .toList());
  }

  /**
   * Whether the words leave room for another order than that of {@link #inTime}. Discharge may come
   * before or after Week 6, and Post 1 before or after Pre 2.
   */
  public static boolean isInDoubt(List<Cell> ordered) {
    List<Moment> moments = ordered.stream().flatMap(label -> moment(label).stream()).toList();
    if (byNumber(ordered, Criterion::number).isPresent() || moments.size() < ordered.size()) {
      return false;
    }
    double[] numbers =
        moments.stream()
            .mapToDouble(Moment::number)
            .filter(number -> !Double.isNaN(number))
            .toArray();
    return IntStream.range(1, numbers.length).anyMatch(i -> numbers[i] < numbers[i - 1])
        || (moments.stream().anyMatch(moment -> moment.stage == NUMBERED)
            && moments.stream()
                .anyMatch(
                    moment ->
                        moment.stage > BEFORE
                            && moment.stage < FOLLOW_UP
                            && moment.stage != NUMBERED));
  }

  private static Optional<Moment> moment(Cell label) {
    String text = Words.folded(Labels.text(label));
    Optional<Integer> stage =
        STAGES.entrySet().stream()
            .filter(one -> one.getValue().matcher(text).find())
            .map(Map.Entry::getKey)
            .findFirst();
    Matcher parts = NUMBER.matcher(text);
    if (!parts.matches() || CLOCK_OR_DAY.matcher(text).find()) {
      return stage.map(known -> new Moment(known, "", Double.NaN));
    }
    double number =
        (parts.group(2) == null ? 1 : -1) * Double.parseDouble(parts.group(3).replace(',', '.'));
    String rest = parts.group(1) + " " + parts.group(4);
    Optional<Double> days =
        UNITS.entrySet().stream()
            .filter(unit -> unit.getKey().matcher(rest).find())
            .map(Map.Entry::getValue)
            .max(Double::compare);
    int own = stage.orElse(NUMBERED);
    if (days.isEmpty()) {
      return Optional.of(new Moment(own, rest.strip(), number));
    }
    // "7 days before" counts backwards, and "2 weeks after" from the same event as "Day 1".
    boolean backwards = own == BEFORE && parts.group(1).isBlank() && number > 0;
    return Optional.of(
        new Moment(own == AFTER ? NUMBERED : own, "", (backwards ? -number : number) * days.get()));
  }
}
