package org.midrank.files.xlsx;

import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipEntry;
import org.jspecify.annotations.Nullable;

/** A part's content, held to its declared size, on which the limits rest, and to its checksum. */
final class UnpackedPart extends BlockStream {
  private static final int BLOCK = 1 << 14;

  private final ZipPart part;
  private final InputStream in;
  private final @Nullable Inflater inflater;
  private final CRC32 checksum = new CRC32();
  private long size;

  UnpackedPart(ZipPart part, InputStream packed) throws WorkbookException {
    this.part = part;
    if (part.method() == ZipEntry.STORED) {
      inflater = null;
      in = packed;
    } else if (part.method() == ZipEntry.DEFLATED) {
      inflater = new Inflater(true);
      in = new InflaterInputStream(packed, inflater, (int) Math.min(BLOCK, part.packedSize() + 1));
    } else {
      throw WorkbookException.damaged("it is packed by a method that workbooks do not use");
    }
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    int count;
    try {
      count = in.read(target, offset, length);
    } catch (IOException e) {
      throw WorkbookException.reading(e);
    }
    if (count > 0) {
      checksum.update(target, offset, count);
      size += count;
    }
    if (size > part.size() || (count < 0 && checksum.getValue() != part.checksum())) {
      throw WorkbookException.damaged(part.name() + " does not match its size or checksum");
    }
    return count;
  }

  @Override
  public void close() {
    if (inflater != null) {
      inflater.end();
    }
  }
}
