package org.midrank.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.midrank.analysis.WrongCallException;
import org.midrank.files.TextOptions;
import org.midrank.files.WorkbookException;

/** Outputs that differ only in letter case, on either kind of file system. */
class TargetsTest {
  @TempDir Path folder;

  @Test
  void refusesTheSecondWhereCaseIsIgnored() throws WrongCallException, WorkbookException {
    Targets targets = targets(true);
    targets.reserve(input("north", "Ward.xlsx"));

    assertThatThrownBy(() -> targets.reserve(input("south", "WARD.xlsx")))
        .isInstanceOf(WorkbookException.class)
        .hasMessageContainingAll("WARD.xlsx would replace the output of", "Ward.xlsx");
  }

  @Test
  void writesBothWhereCaseCounts() throws WrongCallException, WorkbookException {
    Targets targets = targets(false);
    targets.reserve(input("north", "Ward.xlsx"));

    assertThat(targets.reserve(input("south", "WARD.xlsx"))).hasFileName("WARD.xlsx");
  }

  @Test
  void asksTheFileSystemAndLeavesNoTrace() throws IOException {
    Path file = Files.createFile(folder.resolve("a.xlsx"));

    assertThat(RealPaths.ignoresCase(folder.resolve("new/b.xlsx")))
        .isEqualTo(Files.exists(folder.resolve("A.XLSX")));
    assertThat(folder.toFile().listFiles()).containsExactly(file.toFile());
  }

  private Input input(String parent, String name) {
    return Input.of(folder.resolve(parent).resolve(name), Path.of(name));
  }

  private Targets targets(boolean ignoresCase) throws WrongCallException {
    Optional<Path> none = Optional.empty();
    Optional<Path> out = Optional.of(folder.resolve("out"));
    Settings settings =
        new Settings(
            List.of(),
            Set.of(),
            TextOptions.GUESS,
            Map.of(),
            none,
            out,
            false,
            false,
            false,
            none,
            false,
            1);
    return new Targets(settings, List.of(), path -> ignoresCase);
  }
}
