package org.midrank.files.xlsx;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.ZipEntry;

/**
 * Writes a zip archive of new parts and of parts that are packed already; {@link ZipReader} says
 * why no library does. It writes no zip64 records, over which Excel often offers a repair.
 */
final class ZipWriter implements AutoCloseable {
  private static final int VERSION = 20;
  private static final int SIZES_FOLLOW = 1 << 3;
  private static final int UTF8_NAME = 1 << 11;
  private static final int SIZES = 0x08074B50;
  private static final int MOST_PARTS = 0xFFFF;
  private static final int LONGEST_NAME = 0xFFFF;

  /** Midnight on 1 January 2000, so that the same work gives the same bytes. */
  private static final int TIME = ((2000 - 1980) << 25) | (1 << 21) | (1 << 16);

  private final OutputStream out;
  private final ByteArrayOutputStream directory = new ByteArrayOutputStream();
  private final byte[] fields = new byte[64];
  private int filled;

  /** At the default level, packing a patched sheet takes longer than all else. */
  private final Deflater deflater = new Deflater(Deflater.BEST_SPEED, true);

  private long written;
  private int parts;

  ZipWriter(OutputStream out) {
    this.out = out;
  }

  /** Packs a new part. The content must leave the stream open. */
  void add(String name, AtomicFile.Content content) throws IOException {
    long start = written;
    writeHeader(new ZipPart(name, ZipEntry.DEFLATED, 0, 0, 0, start), UTF8_NAME | SIZES_FOLLOW);
    CRC32 checksum = new CRC32();
    deflater.reset();
    DeflaterOutputStream packing = new DeflaterOutputStream(out, deflater, 1 << 11);
    content.writeTo(new CheckedOutputStream(packing, checksum));
    packing.finish();
    long packed = deflater.getBytesWritten();
    ZipPart part =
        new ZipPart(
            name, ZipEntry.DEFLATED, checksum.getValue(), packed, deflater.getBytesRead(), start);
    put(SIZES, 4);
    putSizes(part);
    written += packed + flushFields(out);
    list(part, UTF8_NAME | SIZES_FOLLOW);
  }

  /** Takes over a part of another archive as it is packed there. */
  void copy(ZipPart old, InputStream packed) throws IOException {
    ZipPart part =
        new ZipPart(
            old.name(), old.method(), old.checksum(), old.packedSize(), old.size(), written);
    writeHeader(part, UTF8_NAME);
    written += packed.transferTo(out);
    list(part, UTF8_NAME);
  }

  /** Writes the directory, without which the archive is none. */
  void finish() throws IOException {
    if (parts > MOST_PARTS) {
      throw WorkbookException.oversized(
          "with its results it has more than " + MOST_PARTS + " parts");
    }
    directory.writeTo(out);
    put(ZipPart.DIRECTORY_END, 4);
    put(0, 4); // No other disks.
    put(parts, 2);
    put(parts, 2);
    putSize(directory.size());
    putSize(written);
    put(0, 2); // No comment.
    flushFields(out);
  }

  /** Frees the packer, and leaves the stream open. */
  @Override
  public void close() {
    deflater.end();
  }

  private void writeHeader(ZipPart part, int flags) throws IOException {
    byte[] name = part.name().getBytes(UTF_8);
    if (name.length > LONGEST_NAME) {
      throw WorkbookException.damaged("a part has an overlong name");
    }
    put(ZipPart.LOCAL_HEADER, 4);
    putDescription(part, flags, name.length);
    written += flushFields(out) + name.length;
    out.write(name);
  }

  private void list(ZipPart part, int flags) throws IOException {
    byte[] name = part.name().getBytes(UTF_8);
    put(ZipPart.DIRECTORY_HEADER, 4);
    put(VERSION, 2);
    putDescription(part, flags, name.length);
    put(0, 4); // No comment, and the first disk.
    put(0, 6); // No attributes.
    putSize(part.start());
    flushFields(directory);
    directory.write(name);
    parts++;
  }

  private void putDescription(ZipPart part, int flags, int nameLength) throws WorkbookException {
    put(VERSION, 2);
    put(flags, 2);
    put(part.method(), 2);
    put(TIME, 4);
    putSizes(part);
    put(nameLength, 2);
    put(0, 2); // No extra fields.
  }

  private void putSizes(ZipPart part) throws WorkbookException {
    put(part.checksum(), 4);
    putSize(part.packedSize());
    putSize(part.size());
  }

  private void putSize(long size) throws WorkbookException {
    if (size >= ZipPart.IN_ZIP64) {
      throw WorkbookException.oversized("with its results it is over the limit of 4 GB");
    }
    put(size, 4);
  }

  /** The lowest byte comes first. */
  private void put(long number, int size) {
    for (int i = 0; i < size; i++) {
      fields[filled++] = (byte) (number >>> (Byte.SIZE * i));
    }
  }

  private int flushFields(OutputStream target) throws IOException {
    int size = filled;
    filled = 0;
    target.write(fields, 0, size);
    return size;
  }
}
