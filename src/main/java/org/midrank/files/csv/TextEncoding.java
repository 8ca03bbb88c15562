package org.midrank.files.csv;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Optional;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;
import org.midrank.files.ByteSource;
import org.midrank.files.WorkbookException;

/**
 * How a text file's bytes become characters.
 *
 * @param start where the text starts, after a byte order mark
 */
record TextEncoding(Charset charset, int start, boolean guessed) {
  private static final int HEAD = 4096;
  private static final int BLOCK = 1 << 18;
  private static final char LAST_ASCII = 0x7F;
  private static final char REPLACEMENT = 0xFFFD;

  /** A byte order mark is no guess, so it holds whatever the user has said. */
  static TextEncoding of(ByteSource file, Optional<Charset> given) throws IOException {
    ByteOrderMark mark =
        BOMInputStream.builder()
            .setInputStream(file.from(0))
            .setByteOrderMarks(
                ByteOrderMark.UTF_8,
                ByteOrderMark.UTF_16LE,
                ByteOrderMark.UTF_16BE,
                ByteOrderMark.UTF_32LE,
                ByteOrderMark.UTF_32BE)
            .get()
            .getBOM();
    if (mark != null) {
      return new TextEncoding(Charset.forName(mark.getCharsetName()), mark.length(), false)
          .checked(file);
    }
    Optional<Charset> wide = utf16(file.from(0).readNBytes(HEAD));
    if (given.isPresent()) {
      // Java takes plain UTF-16 for big-endian, which Windows never writes.
      Charset charset = given.get().equals(UTF_16) ? wide.orElse(UTF_16LE) : given.get();
      return new TextEncoding(charset, 0, false).checked(file);
    }
    TextEncoding guess = new TextEncoding(wide.orElse(UTF_8), 0, true);
    if (guess.fits(file)) {
      return guess;
    }
    guess.requireNotMixed(file);
    return new TextEncoding(Charset.forName("windows-1252"), 0, true);
  }

  /** One stray byte, or lines added by another program, must not garble every other accent. */
  private void requireNotMixed(ByteSource file) throws IOException {
    Reader text = open(file);
    long valid = 0;
    long stray = 0;
    int line = 0;
    char last = 0;
    char[] block = new char[HEAD];
    for (int lines = 1, size; (size = text.read(block)) >= 0; ) {
      for (int at = 0; at < size; at++) {
        lines += block[at] == '\r' || (block[at] == '\n' && last != '\r') ? 1 : 0;
        last = block[at];
        if (last == REPLACEMENT) {
          line = stray++ == 0 ? lines : line;
        } else if (last > LAST_ASCII) {
          valid++;
        }
      }
    }
    if (4 * valid > stray) {
      throw new WorkbookException(
          "line "
              + line
              + " is not "
              + charset.name()
              + " text, as other lines are; mend it, or give --encoding");
    }
  }

  /** Digits, separators and line ends have a zero byte in UTF-16, always on the same side. */
  private static Optional<Charset> utf16(byte[] head) {
    int[] zeros = new int[2];
    for (int at = 0; at < head.length; at++) {
      zeros[at % 2] += head[at] == 0 ? 1 : 0;
    }
    int most = Math.max(zeros[0], zeros[1]);
    return most * 20 > head.length && most > 4 * Math.min(zeros[0], zeros[1])
        ? Optional.of(most == zeros[0] ? UTF_16BE : UTF_16LE)
        : Optional.empty();
  }

  private TextEncoding checked(ByteSource file) throws IOException {
    if (fits(file)) {
      return this;
    }
    throw start > 0
        ? WorkbookException.damaged("it is marked as " + charset.name() + ", and is not")
        : new WorkbookException(
            "the file is not " + charset.name() + " text; give another --encoding, or none");
  }

  /** Reads it all, since the first letter beyond ASCII may come late. */
  private boolean fits(ByteSource file) throws IOException {
    try {
      new InputStreamReader(bytes(file), charset.newDecoder()).transferTo(Writer.nullWriter());
      return true;
    } catch (CharacterCodingException e) {
      return false;
    }
  }

  Reader open(ByteSource file) throws IOException {
    return new InputStreamReader(bytes(file), charset);
  }

  private InputStream bytes(ByteSource file) throws IOException {
    return new BufferedInputStream(file.from(start), BLOCK);
  }
}
