package org.midrank.files.container;

import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import org.midrank.files.WorkbookException;

/** A part's content, held to its declared size, on which the limits rest, and to its checksum. */
final class UnpackedPart extends CheckedInputStream {
  private final ZipEntry part;
  private long size;

  UnpackedPart(ZipEntry part, InputStream unpacking) {
    super(unpacking, new CRC32());
    this.part = part;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return readNBytes(one, 0, 1) == 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    int count;
    try {
      count = super.read(target, offset, length);
    } catch (IOException | RuntimeException e) {
      throw WorkbookException.reading(e);
    }
    size += Math.max(0, count);
    if (size > part.getSize() || (count < 0 && getChecksum().getValue() != part.getCrc())) {
      throw WorkbookException.damaged(part.getName() + " does not match its size or checksum");
    }
    return count;
  }
}
