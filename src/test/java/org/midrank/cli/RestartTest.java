package org.midrank.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RestartTest {
  @Test
  void onlyAFolderManyFilesOrALargeOneAreWorthIt(@TempDir Path folder) throws IOException {
    String small = Files.write(folder.resolve("small.xlsx"), new byte[100]).toString();
    String large = Files.write(folder.resolve("large.xlsx"), new byte[2 << 20]).toString();
    List<String> many = new ArrayList<>(Collections.nCopies(20, small));
    many.add(0, "fill");

    assertThat(Restart.isLongFill(List.of("fill", folder.toString()))).isTrue();
    assertThat(Restart.isLongFill(List.of("fill", large))).isTrue();
    assertThat(Restart.isLongFill(many)).isTrue();
    assertThat(Restart.isLongFill(List.of("fill", small, "--test", "sign"))).isFalse();
    assertThat(Restart.isLongFill(List.of("eval", "1", "--in", large))).isFalse();
    assertThat(Restart.isLongFill(List.of())).isFalse();
  }

  @Test
  void aJavaThatWasSetUpIsLeftAlone() {
    assertThat(Restart.areOrdinary(List.of("-Xmx1g", "-Duser.language=de"))).isTrue();
    assertThat(Restart.areOrdinary(List.of("-Xmx1g", "-XX:+UseG1GC"))).isFalse();
    assertThat(Restart.areOrdinary(List.of("-javaagent:a.jar"))).isFalse();
  }

  @Test
  void theLauncherSetsUpJavaAlike() throws IOException {
    String launcher = Files.readString(Path.of("bin/midrank"));

    assertThat(List.of(launcher.split("[\\s\"]+"))).containsAll(Restart.TUNING);
  }
}
