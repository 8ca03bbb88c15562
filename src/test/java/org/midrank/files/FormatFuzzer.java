package org.midrank.files;

import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.midrank.files.ods.FlatFile;
import org.midrank.files.xls.BinaryFile;
import org.midrank.files.xlsx.Draft;
import org.midrank.files.xlsx.Origin;
import org.midrank.files.xlsx.TestPackage;

/**
 * Jazzer's targets: any file is read and saved, or plainly refused. To fuzz one, run {@code
 * JAZZER_FUZZ=1 mvn test -Dtest=FormatFuzzer#anyFormat}. The ordinary run reaches these through
 * {@link DamagedFormatsTest}.
 */
class FormatFuzzer {
  private static final Path OUTPUT = Path.of("target/fuzzed-format.xlsx");

  static Stream<Arguments> files() throws IOException {
    Random random = new Random(1);
    List<byte[]> files = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      files.add(MadeFiles.text(MadeTable.random(random, true), random));
    }
    files.add(MadeFiles.fods(MadeTable.random(random, false)));
    files.add(MadeFiles.xls(MadeTable.random(random, false)));
    files.add(
        FlatFile.of(
            """
            <number:time-style style:name='N' number:truncate-on-overflow='false'><number:hours/>\
            <number:text>:</number:text><number:seconds number:decimal-places='2'/></number:time-style>\
            <style:style style:name='c' style:family='table-cell' style:data-style-name='N'/>""",
            """
            <table:table table:name='S'><table:table-column table:default-cell-style-name='c'/>\
            <table:table-row-group><table:table-row table:number-rows-repeated='2'>\
            <table:table-cell table:number-columns-repeated='3' table:number-rows-spanned='2' \
            table:formula='of:=SUM([$S.A1:.B2];"x")' office:value-type='time' office:time-value='PT1H'/>\
            </table:table-row></table:table-row-group><table:named-expressions>\
            <table:named-expression table:name='n' table:expression="[$'S'.$A$1]"/>\
            </table:named-expressions></table:table>"""));
    return files.stream().map(file -> Arguments.of((Object) file));
  }

  private static Map<String, byte[]> binary() {
    BinaryFile file = new BinaryFile(List.of(0, 14));
    file.row(0, true);
    file.text(0, "a");
    file.text(1, "b");
    file.number(2, 1, 1.5);
    file.error(3, 7);
    file.row(3, false);
    file.totals(1);
    return file.parts();
  }

  /** The first byte picks the part that the others replace. */
  static Stream<Arguments> binaryParts() {
    List<byte[]> parts = List.copyOf(binary().values());
    return parts.stream()
        .map(
            part ->
                ByteBuffer.allocate(part.length + 1)
                    .put((byte) parts.indexOf(part))
                    .put(part)
                    .array())
        .map(input -> Arguments.of((Object) input));
  }

  @MethodSource("files")
  @FuzzTest(maxDuration = "1m")
  void anyFormat(byte[] file) throws IOException {
    try (Workbook workbook = Workbook.of(file == null ? new byte[0] : file)) {
      Files.deleteIfExists(OUTPUT);
      new Draft(workbook).save(OUTPUT, Origin.OUTPUT);
    } catch (WorkbookException refusal) {
      assertThat(refusal.reason()).doesNotContain("\n", "Exception");
      return;
    }
    try (Workbook saved = Workbook.open(OUTPUT)) {
      for (Sheet sheet : saved.sheets()) {
        assertThat(sheet.storedCells().usedColumns()).isSorted();
      }
    }
  }

  @MethodSource("binaryParts")
  @FuzzTest(maxDuration = "1m")
  void anyBinaryPart(byte[] input) throws IOException {
    if (input != null && input.length > 0) {
      Map<String, byte[]> parts = binary();
      String name = List.copyOf(parts.keySet()).get(Math.floorMod(input[0], parts.size()));
      parts.put(name, Arrays.copyOfRange(input, 1, input.length));
      anyFormat(TestPackage.zip(parts));
    }
  }
}
