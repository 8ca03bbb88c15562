package org.midrank.tables;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.midrank.cells.Letters;

/** Tells numbers that name rows, such as ids and years, from numbers that measure something. */
final class Identifiers {
  /** Headings that, alone, say that the column names the cases. */
  private static final Set<String> CASES =
      Wording.setOf(
          "patient|subject|participant|respondent|person|student|pupil|case|record|row|obs"
              + "|observation|index|serial|sample|specimen|animal|pair|name|item|number|num|no"
              + "|proband|teilnehmer|nummer|sujet|numero|paciente|sujeto|mrn|ssn|pid|uid|phone"
              + "|telephone|zip|postcode|plz|isbn|sku");

  /** Words that say so at the end of a heading. */
  private static final Set<String> ENDINGS = Wording.setOf("id|identifier|nr|no|code|key");

  private static final Set<String> NUMBERS = Wording.setOf("number|num|nummer");

  private static final Set<String> YEARS =
      Wording.setOf("year|yr|jahr|annee|ano|anno|jaar|rok|ar|год");

  private static final Set<String> DATES =
      Wording.setOf("date|dob|born|birthday|timestamp|datum|fecha|дата");

  private static final Pattern CAMEL_CASE_ID = Pattern.compile(".*\\p{Ll}I[Dd]");

  private Identifiers() {}

  /** Such as {@code Patient}, {@code Order no.} or {@code subject_id}. */
  static boolean isHeading(String heading) {
    List<String> words = Letters.words(heading);
    if (heading.endsWith("#") || heading.equals("№") || CAMEL_CASE_ID.matcher(heading).matches()) {
      return true;
    }
    if (words.isEmpty() || Wording.hasDigit(heading)) {
      return false;
    }
    String last = words.get(words.size() - 1);
    return ENDINGS.contains(last)
        || words.get(0).equals("id")
        || (CASES.contains(words.get(0))
            && (words.size() == 1 || (words.size() == 2 && NUMBERS.contains(last))));
  }

  static boolean isYearHeading(String heading) {
    return !Collections.disjoint(YEARS, Letters.words(heading));
  }

  static boolean isDateHeading(String heading) {
    return !Collections.disjoint(DATES, Letters.words(heading));
  }

  /** Whether a number could be a date from 1927 to 2064 that has lost its format. */
  static boolean isDay(double number) {
    return number >= 10_000 && number < 60_000;
  }

  static boolean isYear(double number) {
    return number == Math.rint(number) && number >= 1900 && number <= 2100;
  }
}
