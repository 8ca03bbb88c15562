package org.midrank.files.xls;

import static java.nio.charset.StandardCharsets.UTF_16LE;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.apache.poi.xssf.binary.XSSFBParser;
import org.midrank.cells.Area;
import org.midrank.files.WorkbookException;
import org.midrank.files.container.Archive;

/**
 * The records of a part of an .xlsb file, which [MS-XLSB] describes. POI splits them; its reader of
 * sheets is not used, since it knows neither hidden rows nor names.
 */
final class BinaryPart extends XSSFBParser {
  /** Takes the records in their order. */
  @FunctionalInterface
  interface Handler {
    void handle(int type, ByteBuffer data) throws WorkbookException;
  }

  private final Handler handler;

  private BinaryPart(InputStream in, Handler handler) {
    super(in);
    this.handler = handler;
  }

  static void read(Archive archive, String part, Handler handler) throws IOException {
    try (InputStream in = new BufferedInputStream(archive.bytes(part))) {
      new BinaryPart(in, handler).parse();
    } catch (RuntimeException e) {
      throw e.getCause() instanceof WorkbookException known
          ? known
          : WorkbookException.damaged(part + " has a broken record");
    }
  }

  @Override
  public void handleRecord(int type, byte[] data) {
    try {
      handler.handle(type, ByteBuffer.wrap(data).order(ByteOrder.LITTLE_ENDIAN));
    } catch (WorkbookException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** An XLWideString; empty for the null that some may be. */
  static String text(ByteBuffer data) {
    int length = Math.max(0, data.getInt());
    if (length > data.remaining() / 2) {
      throw new BufferUnderflowException();
    }
    byte[] bytes = new byte[2 * length];
    data.get(bytes);
    return new String(bytes, UTF_16LE);
  }

  /** An UncheckedRfX: two rows, then two columns. */
  static Area area(ByteBuffer data) {
    int firstRow = data.getInt();
    int lastRow = data.getInt();
    return new Area(firstRow, data.getInt(), lastRow, data.getInt());
  }

  static ByteBuffer skip(ByteBuffer data, int bytes) {
    return data.position(data.position() + bytes);
  }
}
