package org.midrank.calc.dialog;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HelpPageTest {
  @TempDir Path home;

  private String install(String content) throws IOException {
    Path folder = Files.createDirectories(home.resolve(".config/libre office"));
    return Files.writeString(folder.resolve("functions.html"), content).toUri().toString();
  }

  @Test
  void leavesNoCopyWithoutSnaps() throws IOException {
    String page = install("first");

    assertThat(HelpPage.readable(page, home)).isEqualTo(page);
    assertThat(home.toFile().list()).containsExactly(".config");
  }

  @Test
  void givesASnapACurrentCopyOutsideHiddenFolders() throws IOException {
    Files.createDirectory(home.resolve("snap"));
    Files.createDirectory(home.resolve("Downloads"));
    HelpPage.readable(install("first"), home);

    assertThat(Path.of(URI.create(HelpPage.readable(install("second"), home))))
        .hasParent(home.resolve("Downloads"))
        .hasContent("second");
  }
}
