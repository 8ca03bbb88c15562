package org.midrank.files.container;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.nio.charset.Charset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.input.ReaderInputStream;
import org.midrank.files.WorkbookException;

/** Gets from an XML part's bytes to its characters. */
final class XmlEncoding {
  private static final int HEAD = 100;
  private static final Pattern DECLARED =
      Pattern.compile("<\\?xml[^>]*encoding\\s*=\\s*[\"']([A-Za-z0-9][\\w-]*)");

  private XmlEncoding() {}

  /** The part in UTF-8. Its declaration may still name the encoding that it had. */
  static InputStream toUtf8(InputStream part) throws IOException {
    PushbackInputStream in = new PushbackInputStream(part, HEAD);
    byte[] head = in.readNBytes(HEAD);
    in.unread(head);
    Charset charset = charset(new String(head, ISO_8859_1));
    return charset.equals(UTF_8)
        ? in
        : ReaderInputStream.builder()
            .setReader(new InputStreamReader(in, charset))
            .setCharset(UTF_8)
            .get();
  }

  private static Charset charset(String head) {
    if (head.startsWith("\377\376") || head.startsWith("<\0")) {
      return UTF_16LE;
    }
    if (head.startsWith("\376\377") || head.startsWith("\0<")) {
      return UTF_16BE;
    }
    Matcher declared = DECLARED.matcher(head);
    // Some writers declare UTF-16 and write UTF-8.
    return declared.lookingAt()
            && !declared.group(1).regionMatches(true, 0, "UTF", 0, 3)
            && Charset.isSupported(declared.group(1))
        ? Charset.forName(declared.group(1))
        : UTF_8;
  }

  /** Text or an attribute's value, with its references to characters resolved. */
  static String text(byte[] bytes, int start, int end) throws WorkbookException {
    String raw = new String(bytes, start, end - start, UTF_8);
    if (raw.indexOf('\r') >= 0) {
      raw = raw.replace("\r\n", "\n").replace('\r', '\n');
    }
    int ampersand = raw.indexOf('&');
    if (ampersand < 0) {
      return raw;
    }
    StringBuilder text = new StringBuilder(raw.length());
    int copied = 0;
    for (; ampersand >= 0; ampersand = raw.indexOf('&', copied)) {
      int semicolon = raw.indexOf(';', ampersand);
      text.append(raw, copied, ampersand)
          .appendCodePoint(character(semicolon < 0 ? "" : raw.substring(ampersand + 1, semicolon)));
      copied = semicolon + 1;
    }
    return text.append(raw, copied, raw.length()).toString();
  }

  private static int character(String entity) throws WorkbookException {
    int character =
        switch (entity) {
          case "amp" -> '&';
          case "lt" -> '<';
          case "gt" -> '>';
          case "quot" -> '"';
          case "apos" -> '\'';
          default -> numbered(entity);
        };
    if (!Character.isValidCodePoint(character)) {
      throw WorkbookException.damaged("its XML has an unknown entity");
    }
    return character;
  }

  private static int numbered(String entity) {
    try {
      return entity.startsWith("#x")
          ? Integer.parseInt(entity.substring(2), 16)
          : entity.startsWith("#") ? Integer.parseInt(entity.substring(1)) : -1;
    } catch (NumberFormatException e) {
      return -1;
    }
  }
}
