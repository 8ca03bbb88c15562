package org.midrank.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.midrank.cli.Books.PAIRED;
import static org.midrank.cli.Books.TRIAL;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.apache.poi.ss.usermodel.Workbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.midrank.files.AtomicFile;

/** The packaged tool as a real process, when things go wrong around it. */
class FaultsIT {
  private static final Path JAR = Path.of("target/midrank.jar").toAbsolutePath();
  private static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();

  @TempDir Path folder;
  @TempDir Path logs;

  private Process start(List<String> launcher, String line) throws IOException {
    List<String> command = new ArrayList<>(launcher);
    command.addAll(Call.words(folder, line));
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"));
    return builder
        .redirectOutput(logs.resolve("out").toFile())
        .redirectError(logs.resolve("err").toFile())
        .start();
  }

  private static List<String> java(String... options) {
    return Stream.of(
            List.of(JAVA, "-XX:-UsePerfData"), List.of(options), List.of("-jar", JAR.toString()))
        .flatMap(List::stream)
        .toList();
  }

  private Call run(List<String> launcher, String line) throws IOException, InterruptedException {
    Process process = start(launcher, line);
    try {
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).isTrue();
    } finally {
      process.destroyForcibly();
    }
    return new Call(
        process.exitValue(),
        Files.readString(logs.resolve("out")),
        Files.readString(logs.resolve("err")));
  }

  /** A workbook that takes a while to write, since it holds a picture of that many bytes. */
  private Path heavy(int bytes) throws IOException {
    byte[] noise = new byte[bytes];
    new Random(1).nextBytes(noise);
    return Books.save(
        folder.resolve("a.xlsx"),
        book -> book.addPicture(noise, Workbook.PICTURE_TYPE_PNG),
        "Data",
        TRIAL);
  }

  private boolean isWriting() {
    return Stream.of(folder.toFile().list())
        .anyMatch(name -> name.endsWith(AtomicFile.TEMPORARY_SUFFIX));
  }

  @Test
  void leavesTheOriginalWholeWhenKilledWhileWritingInPlace() throws Exception {
    byte[] original = Files.readAllBytes(heavy(40 << 20));
    Path book = folder.resolve("a.xlsx");

    // On a busy machine the process may finish before the signal reaches it.
    for (int attempt = 0; attempt < 20 && !isWriting(); attempt++) {
      Files.write(book, original);
      Process process = start(java(), "fill a.xlsx --in-place " + PAIRED);
      while (process.isAlive() && !isWriting()) {
        Thread.sleep(1);
      }
      process.destroyForcibly().waitFor();
    }

    assertThat(isWriting()).as("killed in the middle").isTrue();
    assertThat(book).hasBinaryContent(original);
    assertThat(run(java(), "fill . --in-place " + PAIRED).out())
        .contains("1 workbook written, 0 failed");
  }

  @Test
  void leavesNothingHalfWrittenWhenTheDiskIsFull() throws Exception {
    byte[] original = Files.readAllBytes(heavy(2 << 20));
    List<String> limited =
        new ArrayList<>(List.of("sh", "-c", "ulimit -f 1000; exec \"$@\"", "sh"));
    limited.addAll(java());

    Call call = run(limited, "fill a.xlsx --in-place " + PAIRED);

    assertThat(call.code()).isEqualTo(1);
    assertThat(call.err()).hasLineCount(1).contains("cannot write");
    assertThat(folder.resolve("a.xlsx")).hasBinaryContent(original);
    assertThat(folder.toFile().list()).containsExactly("a.xlsx");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "--in-place"})
  void explainsAReadOnlyFolder(String flag) throws Exception {
    Path book = Books.save(folder.resolve("in/a.xlsx"), "Data", TRIAL);
    byte[] original = Files.readAllBytes(book);
    Path jar = Files.copy(JAR, folder.resolve("midrank.jar"));
    for (Path path : List.of(folder, jar, book, book.getParent())) {
      Files.setPosixFilePermissions(
          path, PosixFilePermissions.fromString(path.equals(book) ? "rw-rw-rw-" : "r-xr-xr-x"));
    }
    List<String> launcher = new ArrayList<>();
    // Root may write anywhere, so the process runs as nobody.
    if (Files.isWritable(book.getParent())) {
      launcher.addAll(List.of("setpriv", "--reuid=65534", "--regid=65534", "--clear-groups"));
    }
    launcher.addAll(List.of(JAVA, "-XX:-UsePerfData", "-jar", jar.toString()));

    Call call = run(launcher, "fill in " + flag);

    assertThat(call.code()).isEqualTo(1);
    assertThat(call.err()).hasLineCount(1).contains("a.xlsx", "read-only");
    assertThat(book).hasBinaryContent(original);
    assertThat(book.getParent().toFile().list()).containsExactly("a.xlsx");
  }

  @ParameterizedTest
  @ValueSource(strings = {"~$a.xlsx", ".~lock.a.xlsx#"})
  void readsButDoesNotReplaceAWorkbookThatIsOpen(String lock) throws Exception {
    byte[] original = Files.readAllBytes(Books.save(folder.resolve("a.xlsx"), "Data", TRIAL));
    Files.writeString(folder.resolve(lock), "open");

    Call call = run(java(), "fill . --in-place");

    assertThat(call.code()).isEqualTo(1);
    assertThat(call.err()).hasLineCount(1).contains("open in another program", lock);
    assertThat(Call.fill(folder, "./a.xlsx").code()).isZero();
    assertThat(folder.resolve("a.xlsx")).hasBinaryContent(original);
  }

  @Test
  void writesOverNoInputNoOtherOutputAndNoFileOfTheUsers() throws Exception {
    List<String> names =
        List.of("one/a.xlsx", "two/a.xlsx", "one/b.xlsx", "out/b.xlsx", "one/c.xlsx", "out/c.xlsx");
    List<byte[]> originals = new ArrayList<>();
    for (String name : names) {
      originals.add(
          Files.readAllBytes(Books.save(folder.resolve(name), name.replace('/', ' '), TRIAL)));
    }
    Files.createSymbolicLink(folder.resolve("link"), folder.resolve("out"));

    Call call = run(java(), "fill one two out/b.xlsx --out link " + PAIRED);

    assertThat(call.code()).isEqualTo(1);
    assertThat(call.err().lines())
        .satisfiesExactly(
            line -> assertThat(line).contains("one/b.xlsx: ", "the input out/b.xlsx"),
            line -> assertThat(line).contains("one/c.xlsx: ", "Midrank did not make"),
            line -> assertThat(line).contains("two/a.xlsx: ", "the output of one/a.xlsx"),
            line -> assertThat(line).contains("out/b.xlsx: ", "--in-place"));
    assertThat(Books.sheetNames(folder.resolve("out/a.xlsx"))).startsWith("one a.xlsx");
    for (int i = 0; i < names.size(); i++) {
      assertThat(folder.resolve(names.get(i))).hasBinaryContent(originals.get(i));
    }
  }

  @Test
  void saysInOneLineThatMemoryRanOutAndGoesOn() throws Exception {
    Path small = Books.save(folder.resolve("b.xlsx"), "Data", TRIAL);
    try (ZipFile from = new ZipFile(small.toFile());
        ZipOutputStream to = new ZipOutputStream(Files.newOutputStream(folder.resolve("a.xlsx")))) {
      for (ZipEntry entry : from.stream().toList()) {
        to.putNextEntry(new ZipEntry(entry.getName()));
        String xml = new String(from.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8);
        String rows =
            ("<row>" + "<c><v>1.5</v></c>".repeat(10) + "</row>")
                .repeat(xml.contains("</sheetData>") ? 300_000 : 0);
        to.write(
            xml.replace("</sheetData>", rows + "</sheetData>").getBytes(StandardCharsets.UTF_8));
      }
    }

    Call call = run(java("-Xmx32m"), "fill . " + PAIRED);

    assertThat(call.code()).isEqualTo(1);
    assertThat(call.err()).hasLineCount(1).contains("a.xlsx", "memory");
    assertThat(call.out()).contains("1 workbook written, 1 failed");
  }

  @Test
  void printsNoLibraryLinesAndNoLocalNumbers() throws Exception {
    Call call =
        run(java("-Duser.language=de", "-Duser.country=DE"), "eval ROUND(BINOMTEST.P(0;3;0.5);2)");

    assertThat(call).isEqualTo(new Call(0, "0.25" + System.lineSeparator(), ""));
    assertThat(run(java(), "--version").out()).matches("midrank \\d+\\.\\d+\\.\\d+\\s+");
  }
}
