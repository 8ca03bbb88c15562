package org.midrank.files.xlsx;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads the directory of a zip archive, and finds the packed bytes of its parts.
 *
 * <p>java.util.zip does not hand out packed bytes, which copying a part needs. Commons Compress
 * does, but converts every entry's date through a calendar, and made a folder of small workbooks
 * take a tenth longer.
 */
final class ZipReader {
  private static final int END_BYTES = 22;
  private static final int LONGEST_COMMENT = 0xFFFF;
  private static final int LOCATOR_BYTES = 20;
  private static final int ZIP64_LOCATOR = 0x07064B50;
  private static final int ZIP64_END = 0x06064B50;
  private static final int ZIP64_FIELD = 1;
  private static final int ENCRYPTED = 1;

  private final ByteSource file;

  /**
   * Where the directory lies.
   *
   * @param shift what its offsets lack, if something was put before the archive
   */
  private record Directory(long start, long length, long entries, long shift) {}

  ZipReader(ByteSource file) {
    this.file = file;
  }

  /** All but the folders, in the order of the directory. */
  List<ZipPart> parts() throws IOException {
    Directory directory = findDirectory();
    InputStream in = new BufferedInputStream(range(directory.start(), directory.length()));
    List<ZipPart> parts = new ArrayList<>();
    byte[] header = new byte[46];
    long entries = 0;
    while (in.readNBytes(header, 0, header.length) == header.length
        && number(header, 0, 4) == ZipPart.DIRECTORY_HEADER) {
      entries++;
      ZipPart part = readPart(header, in, directory.shift());
      if (!part.name().endsWith("/") || part.size() > 0) {
        parts.add(part);
      }
      if (parts.size() > Limits.PARTS) {
        throw WorkbookException.oversized("it has more than " + Limits.PARTS + " parts");
      }
    }
    // A part that a damaged directory hides would be missing from the output.
    if (entries < directory.entries()) {
      throw WorkbookException.cutShort();
    }
    return parts;
  }

  InputStream packedBytes(ZipPart part) throws IOException {
    byte[] header = bytes(part.start(), 30);
    if (number(header, 0, 4) != ZipPart.LOCAL_HEADER) {
      throw WorkbookException.cutShort();
    }
    long nameAndExtra = number(header, 26, 2) + number(header, 28, 2);
    return range(part.start() + header.length + nameAndExtra, part.packedSize());
  }

  private Directory findDirectory() throws IOException {
    int tailSize = (int) Math.min(file.size(), LOCATOR_BYTES + END_BYTES + LONGEST_COMMENT);
    byte[] tail = bytes(file.size() - tailSize, tailSize);
    int end = tailSize - END_BYTES;
    while (end >= 0 && number(tail, end, 4) != ZipPart.DIRECTORY_END) {
      end--;
    }
    if (end < 0) {
      throw WorkbookException.cutShort();
    }
    int locator = end - LOCATOR_BYTES;
    if (locator >= 0 && number(tail, locator, 4) == ZIP64_LOCATOR) {
      byte[] record = bytes(number(tail, locator + 8, 8), 56);
      if (number(record, 0, 4) != ZIP64_END) {
        throw WorkbookException.cutShort();
      }
      return new Directory(number(record, 48, 8), number(record, 40, 8), number(record, 32, 8), 0);
    }
    long length = number(tail, end + 12, 4);
    long start = number(tail, end + 16, 4);
    long shift = Math.max(0, file.size() - tailSize + end - length - start);
    return new Directory(start + shift, length, number(tail, end + 10, 2), shift);
  }

  private static ZipPart readPart(byte[] header, InputStream in, long shift) throws IOException {
    if ((number(header, 8, 2) & ENCRYPTED) != 0) {
      throw FileKind.passwordProtected();
    }
    String name = new String(next(in, number(header, 28, 2)), UTF_8).replace('\\', '/');
    byte[] extra = next(in, number(header, 30, 2));
    next(in, number(header, 32, 2));
    // In the order of the zip64 field: the size, the packed size and the start.
    long[] values = {number(header, 24, 4), number(header, 20, 4), number(header, 42, 4)};
    for (int field = 0; field + 4 <= extra.length; field += 4 + (int) number(extra, field + 2, 2)) {
      if (number(extra, field, 2) == ZIP64_FIELD) {
        widen(values, extra, field + 4);
      }
    }
    int method = (int) number(header, 10, 2);
    return new ZipPart(
        name, method, number(header, 16, 4), values[1], values[0], values[2] + shift);
  }

  private static void widen(long[] values, byte[] extra, int from) throws WorkbookException {
    for (int i = 0, at = from; i < values.length; i++) {
      if (values[i] == ZipPart.IN_ZIP64) {
        values[i] = at + Long.BYTES <= extra.length ? number(extra, at, Long.BYTES) : -1;
        at += Long.BYTES;
      }
      if (values[i] < 0) {
        throw WorkbookException.cutShort();
      }
    }
  }

  private InputStream range(long start, long length) throws WorkbookException {
    if (start < 0 || length < 0 || length > file.size() - start) {
      throw WorkbookException.cutShort();
    }
    return file.range(start, length);
  }

  private byte[] bytes(long start, int length) throws IOException {
    return next(range(start, length), length);
  }

  private static byte[] next(InputStream in, long length) throws IOException {
    byte[] bytes = new byte[(int) length];
    if (in.readNBytes(bytes, 0, bytes.length) < length) {
      throw WorkbookException.cutShort();
    }
    return bytes;
  }

  /** The lowest byte comes first. */
  private static long number(byte[] bytes, int from, int size) {
    long number = 0;
    for (int at = from + size - 1; at >= from; at--) {
      number = (number << Byte.SIZE) | (bytes[at] & 0xFF);
    }
    return number;
  }
}
