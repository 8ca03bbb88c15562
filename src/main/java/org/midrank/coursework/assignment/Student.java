package org.midrank.coursework.assignment;

import java.util.regex.Pattern;
import org.midrank.cells.Cell;
import org.midrank.cells.Labels;

/** A student on the roster. The name may be empty. */
public record Student(String id, String name) {
  private static final Pattern UNSAFE =
      Pattern.compile(
          "[\\p{Cntrl}<>:\"/\\\\|?*]|^[.~]|(?i)(?<=^(?:con|prn|aux|nul|com\\d|lpt\\d))(?=$|\\.)");

  /** What two spellings of one id share. */
  public static String key(String id) {
    return Labels.key(Cell.of(id));
  }

  public String key() {
    return key(id);
  }

  /** The id, with an underscore for what some system does not allow in a file's name. */
  public String fileName() {
    return UNSAFE.matcher(id).replaceAll("_") + ".xlsx";
  }
}
