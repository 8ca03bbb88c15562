package org.midrank.install;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Finding and checking an installation, on folders laid out as on each system. */
class LibreOfficeTest {
  private static final int PE_X86 = 0x14C;
  private static final int PE_X64 = 0x8664;

  private Path root;

  @BeforeEach
  void resolveRoot(@TempDir Path folder) throws IOException {
    root = folder.toRealPath();
  }

  @Test
  void followsTheLinkOnThePath() throws Exception {
    create("opt/office/program/unopkg");
    Files.createSymbolicLink(
        Files.createDirectory(root.resolve("bin")).resolve("soffice"),
        create("opt/office/program/soffice"));
    LibreOffice office = LibreOffice.find(Platform.LINUX, Map.of("PATH", root + "/bin"));
    assertThat(office.folder()).isEqualTo(root.resolve("opt/office"));
  }

  @Test
  void findsProgramFilesOnWindows() throws Exception {
    assertThat(windowsOffice().folder()).isEqualTo(root.resolve("Program Files/LibreOffice"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "/Contents", "/Contents/MacOS", "/Contents/MacOS/soffice"})
  void takesAnyPartOfAMacBundle(String part) throws Exception {
    create("LibreOffice.app/Contents/MacOS/unopkg");
    create("LibreOffice.app/Contents/MacOS/soffice");
    create("LibreOffice.app/Contents/Frameworks/libsclo.dylib");
    LibreOffice office =
        LibreOffice.at(root.resolve("LibreOffice.app" + part), Platform.MAC, Map.of());
    assertThat(office.folder()).isEqualTo(root.resolve("LibreOffice.app"));
    assertThat(office.has("libsclo.dylib")).isTrue();
  }

  @Test
  void saysWhenThereIsNone() {
    assertThatThrownBy(() -> LibreOffice.at(root)).hasMessageContaining("holds no LibreOffice");
  }

  @Test
  void sendsAFlatpakToItsExtensionManager() throws Exception {
    create(".local/share/flatpak/app/org.libreoffice.LibreOffice/current");
    assertThatThrownBy(() -> LibreOffice.find(Platform.WINDOWS, Map.of("HOME", root.toString())))
        .hasMessageContaining("Flatpak");
  }

  @ParameterizedTest
  @CsvSource({"sclo.dll, without Calc", "classes/java_uno.jar, libreoffice-java-common"})
  void namesAMissingPart(String part, String advice) throws Exception {
    LibreOffice office = windowsOffice();
    Files.delete(office.programs().resolve(part));
    assertThatThrownBy(() -> new Installer(office).install(root)).hasMessageContaining(advice);
  }

  @ParameterizedTest
  @CsvSource({
    "false, 21.0.2, " + PE_X64 + ", Java is switched off",
    "true, 1.8.0_402, " + PE_X64 + ", uses Java 8 ",
    "true, 11.0.22, " + PE_X64 + ", uses Java 11 ",
    "true, 17, " + PE_X86 + ", Install Java for 64-bit x86"
  })
  void explainsAnUnusableJava(boolean enabled, String version, int processor, String advice)
      throws Exception {
    LibreOffice office = windowsOffice();
    Files.write(create("Program Files/Java/bin/java.exe"), windowsProgram(processor));
    Files.writeString(
        create("AppData/LibreOffice/4/user/config/javasettings_Windows_X86_64.xml"),
        """
        <?xml version="1.0" encoding="UTF-8"?>
        <java><enabled xsi:nil="false">%s</enabled>
        <javaInfo xsi:nil="false"><location>%s</location><version>%s</version></javaInfo></java>
        """
            .formatted(enabled, root.resolve("Program Files/Java").toUri(), version));
    assertThatThrownBy(() -> new Installer(office).install(root))
        .hasMessageContainingAll(advice, "Tools > Options > LibreOffice > Advanced");
  }

  @Test
  void passesOverAProfileThatIsNoFileUrl() throws Exception {
    LibreOffice office = windowsOffice().with(Map.of("UserInstallation", "C:/Profile"));
    Files.writeString(
        create("AppData/LibreOffice/4/user/config/javasettings_Windows_X86_64.xml"),
        "<java><enabled>false</enabled></java>");
    assertThatThrownBy(() -> new Installer(office).install(root))
        .isInstanceOf(InstallException.class)
        .hasMessageContaining("Java is switched off");
  }

  @ParameterizedTest
  @CsvSource({
    "7f454c46020101000000000000000000 03003e00, X64",
    "7f454c46020101000000000000000000 0300b700, ARM64",
    "cffaedfe 07000001, X64",
    "cffaedfe 0c000001, ARM64",
    "cafebabe 00000002,",
    "4d5a,"
  })
  void readsTheProcessorFromAHeader(String header, Processor processor) throws IOException {
    byte[] bytes = HexFormat.of().parseHex(header.replace(" ", ""));
    assertThat(Processor.of(Files.write(create("program"), bytes)).orElse(null))
        .isEqualTo(processor);
  }

  @Test
  void onAMacOnlyAJavaInTheSystemsFolderCounts() throws Exception {
    Path javas = Files.createDirectories(root.resolve("JavaVirtualMachines"));
    JavaCheck check = new JavaCheck(macOffice(), javas);
    Files.writeString(create("brew/openjdk.jdk/Contents/Home/release"), "JAVA_VERSION=\"21.0.2\"");
    Files.createSymbolicLink(javas.resolve("openjdk.jdk"), root.resolve("brew/openjdk.jdk"));
    assertThatThrownBy(() -> check.run(root)).hasMessageContainingAll("no Java", "Homebrew");

    Files.writeString(
        create("JavaVirtualMachines/8.jdk/Contents/Home/release"), "JAVA_VERSION=\"1.8.0\"");
    assertThatThrownBy(() -> check.run(root)).hasMessageContaining("uses Java 8 ");

    Files.writeString(
        create("JavaVirtualMachines/17.jdk/Contents/Home/release"), "JAVA_VERSION=\"17\"");
    assertThatCode(() -> check.run(root)).doesNotThrowAnyException();
  }

  @Test
  void saysWhatToDoWhenAMacStopsUnopkg() throws Exception {
    LibreOffice office = macOffice();
    Path unopkg = Files.writeString(office.programs().resolve("unopkg"), "#!/bin/sh\nexit 137\n");
    assertThat(unopkg.toFile().setExecutable(true)).isTrue();

    assertThatThrownBy(() -> new Installer(office).uninstall())
        .hasMessageContainingAll("Open it once", "Tools > Extensions")
        .hasMessageNotContaining("It said");
  }

  private LibreOffice macOffice() throws Exception {
    for (String file :
        List.of(
            "MacOS/unopkg",
            "MacOS/soffice",
            "Resources/java/java_uno.jar",
            "Resources/java/libreoffice.jar")) {
      create("LibreOffice.app/Contents/" + file);
    }
    return LibreOffice.at(
        root.resolve("LibreOffice.app"), Platform.MAC, Map.of("HOME", root.toString()));
  }

  private LibreOffice windowsOffice() throws Exception {
    String programs = "Program Files/LibreOffice/program/";
    for (String file :
        new String[] {
          "unopkg.com", "soffice.com", "sclo.dll", "classes/java_uno.jar", "classes/libreoffice.jar"
        }) {
      create(programs + file);
    }
    Files.write(create(programs + "soffice.bin"), windowsProgram(PE_X64));
    return LibreOffice.find(
        Platform.WINDOWS,
        Map.of("ProgramFiles", root + "/Program Files", "APPDATA", root + "/AppData"));
  }

  private static byte[] windowsProgram(int processor) {
    return ByteBuffer.allocate(0x100)
        .order(ByteOrder.LITTLE_ENDIAN)
        .put(0, new byte[] {'M', 'Z'})
        .putInt(0x3C, 0x80)
        .put(0x80, new byte[] {'P', 'E'})
        .putShort(0x84, (short) processor)
        .array();
  }

  private Path create(String file) throws IOException {
    Path path = root.resolve(file);
    Files.createDirectories(path.getParent());
    return Files.createFile(path);
  }
}
