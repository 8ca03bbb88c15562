package org.midrank.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.midrank.cli.Books.PAIRED;
import static org.midrank.cli.Books.TRIAL;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code java -jar} on a folder, which a second Java fills. */
class RestartIT {
  @TempDir Path folder;
  @TempDir Path logs;

  private Process start(String options, String line) throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String jar = Path.of("target/midrank.jar").toAbsolutePath().toString();
    List<String> command = new ArrayList<>(List.of(java, "-jar", jar));
    command.addAll(Call.words(folder, line));
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().keySet().removeAll(List.of("JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
    builder.environment().put("JAVA_TOOL_OPTIONS", options);
    return builder
        .redirectOutput(logs.resolve("out").toFile())
        .redirectError(logs.resolve("err").toFile())
        .start();
  }

  private static ProcessHandle secondOf(Process first) throws InterruptedException {
    while (first.isAlive()) {
      Optional<ProcessHandle> second = first.children().findAny();
      if (second.isPresent()) {
        return second.get();
      }
      Thread.sleep(1);
    }
    throw new AssertionError("there was no second Java");
  }

  private Call finish(Process process) throws IOException, InterruptedException {
    try {
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).isTrue();
    } finally {
      process.destroyForcibly();
    }
    String err = Files.readString(logs.resolve("err")).replaceFirst("Picked up .*\\R", "");
    return new Call(process.exitValue(), Files.readString(logs.resolve("out")), err);
  }

  @Test
  void saysAndWritesTheSameAsOneJava() throws Exception {
    Books.save(folder.resolve("in/a.xlsx"), "It's \"a\" b", TRIAL);
    Files.writeString(folder.resolve("in/b.xlsx"), "no workbook");
    String line = "fill in --out out --sheet <It's \"a\" b> " + PAIRED;

    Call alone = finish(start("-Dmidrank.restart=false", line));
    byte[] written = Files.readAllBytes(folder.resolve("out/a.xlsx"));
    Files.delete(folder.resolve("out/a.xlsx"));
    Process first = start("-Xmx99m", line);
    secondOf(first);

    assertThat(finish(first)).isEqualTo(alone);
    assertThat(alone.code()).isOne();
    assertThat(alone.out()).contains("1 workbook written, 1 failed; 1 analysis done");
    assertThat(folder.resolve("out/a.xlsx")).hasBinaryContent(written);
  }

  @Test
  void theSecondJavaKeepsToTheHeapAndEndsWithTheFirst() throws Exception {
    byte[] book = Files.readAllBytes(Books.save(folder.resolve("0.xlsx"), "Data", TRIAL));
    int books = 3000;
    for (int i = 1; i < books; i++) {
      Files.write(folder.resolve(i + ".xlsx"), book);
    }
    Process first = start("-Xmx99m", "fill . --out out " + PAIRED);
    ProcessHandle second = secondOf(first);
    try {
      while (first.isAlive() && Files.size(logs.resolve("out")) == 0) {
        Thread.sleep(1);
      }
      assertThat(second.info().arguments().orElseThrow()).contains("-Xmx99m");
      first.destroyForcibly().waitFor();
      // An orphan that nobody reaps still counts as alive, but has no command any more.
      for (int waits = 0; waits < 6000 && second.info().command().isPresent(); waits++) {
        Thread.sleep(10);
      }
    } finally {
      second.destroyForcibly();
    }

    assertThat(logs.resolve("err")).content().contains("midrank: stopped");
    assertThat(folder.resolve("out").toFile().list())
        .hasSizeLessThan(books)
        .allMatch(name -> name.endsWith(".xlsx"));
  }
}
