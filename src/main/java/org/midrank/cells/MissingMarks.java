package org.midrank.cells;

import java.util.Set;

/** What people type where a value is missing, in any letter case and with or without accents. */
public final class MissingMarks {
  private static final int LONGEST = 40;

  private static final Set<String> SURE =
      setOf(
          "na|n/a|n.a.|n.a|n. a.|#n/a|nan|nd|n.d.|n/d|null|missing|unknown|no data|no answer"
              + "|not answered|not done|not measured|not available|not recorded"
              + "|not applicable|not reported|not stated|not known|not tested|not assessed|tbd"
              + "|don't know|dont know|do not know|i don't know|prefer not to say"
              + "|prefer not to answer|i prefer not to say|rather not say"
              + "|k.a.|k. a.|fehlend|keine angabe|keine antwort|unbekannt|weiss nicht|nicht erfasst"
              + "|manquant|inconnu|ne sait pas|ne sais pas|je ne sais pas|nsp|sans reponse"
              + "|non renseigne|sans objet|prefere ne pas repondre|je prefere ne pas repondre"
              + "|s/d|ns/nc|sin datos|desconocido|no sabe|no se|no lo se|no contesta|no aplica"
              + "|prefiero no decirlo|prefiero no responder|sem dados|desconhecido|nao sei"
              + "|nao sabe|nao se aplica|prefiro nao dizer|prefiro nao responder|n.v.t.");

  /** Each of these can also be an outcome, as in present or absent, or head a column. */
  private static final Set<String> DOUBTFUL =
      setOf(
          "nr|nil|none|miss|absent|abs|lost|dropped|dropout|dropped out|withdrew|withdrawn|refused"
              + "|excluded|pending|dnf|sick|ill|died|dead|no response|fehlt|ausente");

  private static final String SURE_SIGNS = "-–—−.?_… ";
  private static final String SIGNS = SURE_SIGNS + "/*";

  private MissingMarks() {}

  /** Whether the text means missing wherever it stands, as {@code NA} does. Not so empty text. */
  public static boolean isSure(String text) {
    String mark = folded(text);
    return SURE.contains(mark) || isMadeOf(SURE_SIGNS, mark);
  }

  /** Whether it means missing where a number belongs: a sure mark, or such as {@code absent}. */
  public static boolean amongNumbers(String text) {
    String mark = folded(text);
    return SURE.contains(mark) || DOUBTFUL.contains(mark) || isMadeOf(SIGNS, mark);
  }

  private static String folded(String text) {
    // No mark ends with a digit, and a column of ids is spared the folding.
    boolean numbered = !text.isEmpty() && Character.isDigit(text.charAt(text.length() - 1));
    return numbered || text.length() > LONGEST ? "" : Words.folded(text);
  }

  private static boolean isMadeOf(String signs, String text) {
    for (int i = 0; i < text.length(); i++) {
      if (signs.indexOf(text.charAt(i)) < 0) {
        return false;
      }
    }
    return !text.isEmpty();
  }

  private static Set<String> setOf(String marks) {
    return Set.of(marks.split("\\|"));
  }
}
