package org.midrank.cells;

import java.util.Set;

/** What a row below the data may work out from them, and its names in the usual languages. */
public enum Aggregate {
  SUBTOTAL(
      "a subtotal",
      "subtotal|subtotals|sub total|zwischensumme|teilsumme|teilergebnis|sous total|subtotale"
          + "|subtotaal|delsumma|小计|小計",
      ""),
  SUM(
      "a total",
      "total|totals|grand total|sum|sums|summe|gesamt|gesamtsumme|gesamtergebnis|insgesamt|somme"
          + "|totaux|total general|suma|totales|totale|somma|soma|totaal|summa|totalt|i alt|razem"
          + "|ogołem|celkem|osszesen|yhteensa|toplam|итого|всего|сумма|разом|συνολο|合计|合計|总计|總計|σ",
      "all|overall|tot|som|result|ergebnis|combined|summary|計"),
  MEAN(
      "a mean",
      "mean|means|average|averages|avg|mittelwert|mittel|durchschnitt|moyenne|media|promedio"
          + "|gemiddelde|medel|medelvarde|gennemsnit|keskiarvo|srednia|prumer|среднее|平均|平均值",
      "m|mw|av|ave|moy|ø"),
  MEDIAN("a median", "median|mediane|mediana|mediaan|медиана|中位数|中央値", "med|mdn|md"),
  SPREAD(
      "a standard deviation or variance",
      "stdev|std|stddev|std dev|st dev|standard deviation|std deviation|standard error|std error"
          + "|std err|variance|standardabweichung|stabw|varianz|ecart type|varianza"
          + "|desviacion estandar|desviacion tipica|desvio padrao|deviazione standard"
          + "|standaarddeviatie|标准差|標準偏差",
      "sd|s d|s|se|s e|sem|var|cv"),
  COUNT(
      "a count",
      "count|sample size|valid n|anzahl|effectif|recuento|conteggio|aantal|antal|количество",
      "n|nombre|number|cases|valid"),
  MINIMUM("a minimum", "minimum|minimo|минимум", "min|lowest|smallest"),
  MAXIMUM("a maximum", "maximum|maximo|massimo|максимум", "max|highest|largest"),
  TARGET(
      "a target or a limit",
      "benchmark|out of|points possible|possible points|full marks|max points|maximum points"
          + "|max score|maximum score|max marks|maximum marks|sollwert|grenzwert",
      "target|goal|norm|limit|threshold|budget|soll|ziel"),
  OTHER(
      "a statistic",
      "iqr|quartile|lower quartile|upper quartile|percentile|skewness|kurtosis|p value|spannweite"
          + "|confidence interval|ci lower|ci upper|lower ci|upper ci",
      "range|mode|ci|change|difference|percent|ratio");

  private final String description;
  private final String names;
  private final String doubtfulNames;

  Aggregate(String description, String names, String doubtfulNames) {
    this.description = description;
    this.names = names;
    this.doubtfulNames = doubtfulNames;
  }

  /** Such as {@code a total}. */
  public String description() {
    return description;
  }

  Set<String> names() {
    return setOf(names);
  }

  /** The names that people, groups and answers have too. */
  Set<String> doubtfulNames() {
    return setOf(doubtfulNames);
  }

  public boolean isSum() {
    return this == SUM || this == SUBTOTAL;
  }

  private static Set<String> setOf(String names) {
    return Set.of(names.split("\\|"));
  }
}
