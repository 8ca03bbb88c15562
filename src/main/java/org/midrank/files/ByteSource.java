package org.midrank.files;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.commons.io.input.CloseShieldInputStream;

/** The bytes of a file, on a disk or in memory. */
public record ByteSource(SeekableByteChannel channel) implements Closeable {
  /** A file of this size is read at once, where an archive would take hundreds of small reads. */
  private static final int SMALL = 1 << 17;

  public static ByteSource open(Path file) throws IOException {
    BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
    if (!attributes.isRegularFile()) {
      throw WorkbookException.noWorkbook("a folder or a device");
    }
    return attributes.size() <= SMALL
        ? of(Files.readAllBytes(file))
        : new ByteSource(FileChannel.open(file));
  }

  public static ByteSource of(byte[] file) {
    return new ByteSource(new SeekableInMemoryByteChannel(file));
  }

  public long size() throws IOException {
    return channel.size();
  }

  /** The bytes from there on. The stream needs no closing, and holds until the next is made. */
  public InputStream from(long start) throws IOException {
    return CloseShieldInputStream.wrap(Channels.newInputStream(channel.position(start)));
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
