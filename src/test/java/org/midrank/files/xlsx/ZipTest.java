package org.midrank.files.xlsx;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.compress.archivers.zip.Zip64Mode;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipMethod;
import org.junit.jupiter.api.Test;
import org.midrank.files.ByteSource;
import org.midrank.files.WorkbookException;
import org.midrank.files.container.Archive;

/** Archives of every make are read, and what is written is read by two other readers. */
class ZipTest {
  private static Map<String, byte[]> someParts(Random random) {
    Map<String, byte[]> parts = new LinkedHashMap<>();
    for (int i = random.nextInt(6); i >= 0; i--) {
      byte[] content = new byte[random.nextInt(1 << random.nextInt(19))];
      int kinds = 1 << random.nextInt(9);
      for (int at = 0; at < content.length; at++) {
        content[at] = (byte) random.nextInt(kinds);
      }
      parts.put("Größe/部" + i + ".bin", content);
    }
    return parts;
  }

  /** With and without zip64, packing, comments, folders and a marker before it. */
  private static byte[] anyArchiveOf(Map<String, byte[]> parts, Random random) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    boolean wide = random.nextBoolean();
    if (!wide && random.nextBoolean()) {
      file.write(new byte[] {'P', 'K', 7, 8});
    }
    try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(file)) {
      zip.setUseZip64(wide ? Zip64Mode.Always : Zip64Mode.Never);
      zip.setComment("c".repeat(random.nextBoolean() ? 0 : random.nextInt(1 << 16)));
      zip.putArchiveEntry(new ZipArchiveEntry("Größe/"));
      zip.closeArchiveEntry();
      for (Map.Entry<String, byte[]> part : parts.entrySet()) {
        ZipArchiveEntry entry = new ZipArchiveEntry(part.getKey());
        entry.setComment(random.nextBoolean() ? "" : "a comment");
        if (random.nextBoolean()) {
          CRC32 checksum = new CRC32();
          checksum.update(part.getValue());
          entry.setMethod(ZipEntry.STORED);
          entry.setSize(part.getValue().length);
          entry.setCrc(checksum.getValue());
        }
        zip.putArchiveEntry(entry);
        zip.write(part.getValue());
        zip.closeArchiveEntry();
      }
    }
    return file.toByteArray();
  }

  private static Map<String, byte[]> read(Archive archive) throws IOException {
    Map<String, byte[]> parts = new LinkedHashMap<>();
    for (ZipArchiveEntry part : archive.entries()) {
      try (InputStream in = archive.bytes(part)) {
        parts.put(part.getName(), in.readAllBytes());
      }
    }
    return parts;
  }

  @Property(seed = "1", tries = 150)
  void readsAndRewritesAnyArchive(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    Map<String, byte[]> parts = someParts(random);
    ByteArrayOutputStream copy = new ByteArrayOutputStream();
    try (Archive archive = new Archive(ByteSource.of(anyArchiveOf(parts, random)))) {
      assertThat(read(archive)).containsExactlyEntriesOf(parts);
      new PackageWriter(archive).writeTo(copy);
    }

    assertThat(byLocalHeaders(copy.toByteArray())).containsExactlyEntriesOf(parts);
    assertThat(byDirectory(copy.toByteArray())).containsExactlyEntriesOf(parts);
  }

  private static Map<String, byte[]> byLocalHeaders(byte[] file) throws IOException {
    Map<String, byte[]> parts = new LinkedHashMap<>();
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(file))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        parts.put(entry.getName(), zip.readAllBytes());
      }
    }
    return parts;
  }

  private static Map<String, byte[]> byDirectory(byte[] file) throws IOException {
    Map<String, byte[]> parts = new LinkedHashMap<>();
    try (ZipFile zip = ZipFile.builder().setByteArray(file).get()) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        byte[] content = zip.getInputStream(entry).readAllBytes();
        CRC32 checksum = new CRC32();
        checksum.update(content);
        assertThat(entry.getSize()).isEqualTo(content.length);
        assertThat(entry.getCrc()).isEqualTo(checksum.getValue());
        parts.put(entry.getName(), content);
      }
    }
    return parts;
  }

  /** A part that went missing unnoticed would be missing from the output too. */
  @Property(seed = "2", tries = 3000)
  void aChangedByteIsRefusedOrLosesNothing(@ForAll long seed) throws IOException {
    Map<String, byte[]> parts = new LinkedHashMap<>();
    List.of("one", "two", "three").forEach(name -> parts.put(name, name.repeat(9).getBytes(UTF_8)));
    Random random = new Random(seed);
    byte[] file = anyArchiveOf(parts, random);
    file[random.nextInt(Math.min(file.length, 1000))] ^= (byte) (1 + random.nextInt(255));

    try (Archive archive = new Archive(ByteSource.of(file))) {
      assertThat(read(archive).values()).containsAll(parts.values());
    } catch (WorkbookException refusal) {
      assertThat(refusal.reason()).containsAnyOf("damaged", "too large", "password");
    }
  }

  /** A Deflate stream of stored blocks is a Deflate64 stream too. */
  @Test
  void readsDeflate64AndPacksItAnew() throws IOException {
    byte[] content = "abc".getBytes(UTF_8);
    ZipArchiveEntry entry = new ZipArchiveEntry("part");
    entry.setMethod(ZipMethod.ENHANCED_DEFLATED.getCode());
    entry.setSize(3);
    entry.setCompressedSize(8);
    entry.setCrc(0x352441C2L);
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(file)) {
      zip.addRawArchiveEntry(
          entry, new ByteArrayInputStream(new byte[] {1, 3, 0, ~3, ~0, 'a', 'b', 'c'}));
    }
    ByteArrayOutputStream copy = new ByteArrayOutputStream();
    try (Archive archive = new Archive(ByteSource.of(file.toByteArray()))) {
      new PackageWriter(archive).writeTo(copy);
    }
    assertThat(byLocalHeaders(copy.toByteArray())).containsExactly(Map.entry("part", content));
  }
}
