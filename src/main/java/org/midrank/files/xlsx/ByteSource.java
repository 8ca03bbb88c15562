package org.midrank.files.xlsx;

import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;

/** A file whose bytes can be read from any place. */
interface ByteSource extends Closeable {
  /** Smaller files are read in one go, which saves many small system calls. */
  int IN_MEMORY_BYTES = 1 << 18;

  long size();

  /** The bytes of a range that lies inside the file. The stream needs no closing. */
  InputStream range(long start, long length);

  static ByteSource open(Path file) throws IOException {
    BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
    if (!attributes.isRegularFile()) {
      throw FileKind.noWorkbook("a folder or a device");
    }
    return attributes.size() <= IN_MEMORY_BYTES
        ? new InMemory(Files.readAllBytes(file))
        : new OnDisk(FileChannel.open(file), attributes.size());
  }

  final class InMemory implements ByteSource {
    private final byte[] bytes;

    InMemory(byte[] bytes) {
      this.bytes = bytes;
    }

    @Override
    public long size() {
      return bytes.length;
    }

    @Override
    public InputStream range(long start, long length) {
      return new ByteArrayInputStream(bytes, (int) start, (int) length);
    }

    @Override
    public void close() {}
  }

  record OnDisk(FileChannel file, long size) implements ByteSource {
    @Override
    public InputStream range(long start, long length) {
      return new BlockStream() {
        private long done;

        @Override
        public int read(byte[] target, int offset, int wanted) throws IOException {
          if (done == length) {
            return wanted == 0 ? 0 : -1;
          }
          ByteBuffer block = ByteBuffer.wrap(target, offset, (int) Math.min(wanted, length - done));
          int count = file.read(block, start + done);
          if (count < 0) {
            throw WorkbookException.cutShort();
          }
          done += count;
          return count;
        }
      };
    }

    @Override
    public void close() throws IOException {
      file.close();
    }
  }
}
