package org.midrank.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import java.util.regex.Pattern;
import java.util.zip.CRC32;

/**
 * The mark by which Midrank knows its result sheets. It is written twice: as the sheet's code name,
 * which Excel and openpyxl keep, and as a hidden name local to the sheet, which Calc keeps.
 *
 * <p>Copying a sheet copies its mark, so it holds a checksum of the name that the sheet was given.
 */
public final class ResultMark {
  private static final Pattern MARK = Pattern.compile("Midrank_result_[0-9a-f]{8}");

  private ResultMark() {}

  public static String of(String sheetName) {
    CRC32 checksum = new CRC32();
    checksum.update(sheetName.getBytes(UTF_8));
    return "Midrank_result_" + HexFormat.of().toHexDigits((int) checksum.getValue());
  }

  public static boolean isMark(String name) {
    return MARK.matcher(name).matches();
  }
}
