package org.midrank.files;

import java.util.Locale;
import java.util.Set;
import org.midrank.sheet.model.FreeName;

/** Excel's rules for the names of sheets. */
public final class SheetNames {

  private SheetNames() {}

  /** The name as a formula writes it before {@code !}. Quotation marks are always allowed. */
  public static String quote(String name) {
    return "'" + name.replace("'", "''") + "'";
  }

  /** Names that differ only in letter case are the same name. */
  public static String key(String name) {
    return name.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
  }

  /** The legal name nearest to {@code wanted} whose {@link #key} is not taken. */
  public static String choose(String wanted, Set<String> taken) {
    return FreeName.near(wanted, name -> taken.contains(key(name)));
  }
}
