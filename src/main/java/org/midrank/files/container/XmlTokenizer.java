package org.midrank.files.container;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import org.midrank.files.Limits;
import org.midrank.files.WorkbookException;

/**
 * Splits UTF-8 XML into tags and text, in bounded memory.
 *
 * <p>StAX would not do, since it cannot hand back a token's own bytes, which patching needs, and
 * holds an attribute of any size in memory. No DTD is read, so no entity can be defined or fetched.
 */
public class XmlTokenizer implements Closeable {
  /** An empty element gives START, and then an END of no bytes. */
  protected enum Token {
    START,
    END,
    TEXT,
    CDATA,
    DECLARATION,
    OTHER,
    FINISHED
  }

  private static final int INCOMPLETE = -1;

  /** The buffer grows to this as it is refilled; most parts are tiny, or only glanced at. */
  private static final int BLOCK = 1 << 14;

  protected byte[] bytes = new byte[1 << 10];
  protected Token token = Token.OTHER;
  protected int start;
  protected int end;
  protected int nameStart;
  protected int localStart;
  protected int nameEnd;
  protected boolean selfClosing;
  protected int attributeCount;

  /** For each attribute: the start and end of its name, then of its value. */
  protected int[] attributes = new int[32];

  private final InputStream in;
  private final String part;
  private final int[] openNames = new int[Limits.NESTING + 1];
  private int nameHash;
  private int filled;
  private boolean drained;
  private int depth;

  XmlTokenizer(InputStream in, String part) {
    this.in = in;
    this.part = part;
  }

  /** How many elements are open; an element counts at its START and at its END. The root has 1. */
  public final int depth() {
    return depth;
  }

  protected Token next() throws IOException {
    start = end;
    if (token == Token.START && selfClosing) {
      token = Token.END;
      return token;
    }
    depth -= token == Token.END ? 1 : 0;
    selfClosing = false;
    while ((end = scan()) == INCOMPLETE) {
      if (drained) {
        if (start < filled || depth > 0) {
          throw damaged("is cut short");
        }
        end = start;
        token = Token.FINISHED;
        return token;
      }
      refill();
    }
    if (token == Token.START) {
      if (++depth > Limits.NESTING) {
        throw damaged("is nested more than " + Limits.NESTING + " deep");
      }
      openNames[depth] = nameHash;
    } else if (token == Token.END && (depth == 0 || openNames[depth] != nameHash)) {
      throw damaged("has tags that do not match");
    }
    return token;
  }

  /** Passes on the bytes after the current token as they are, and finishes. */
  protected final void transferRest(OutputStream out) throws IOException {
    out.write(bytes, end, filled - end);
    in.transferTo(out);
    token = Token.FINISHED;
  }

  public final WorkbookException damaged(String fault) {
    return WorkbookException.damaged(part + " " + fault);
  }

  final WorkbookException tooLong() {
    return WorkbookException.oversized(
        part + " has a text or tag of more than " + (Limits.TOKEN_BYTES >> 20) + " MB");
  }

  private void refill() throws IOException {
    int kept = filled - start;
    if (kept >= Limits.TOKEN_BYTES) {
      throw tooLong();
    }
    boolean grows = kept == bytes.length || (filled > 0 && bytes.length < BLOCK);
    byte[] target = grows ? new byte[bytes.length * 2] : bytes;
    System.arraycopy(bytes, start, target, 0, kept);
    bytes = target;
    start = 0;
    filled = kept + in.readNBytes(bytes, kept, bytes.length - kept);
    drained = filled < bytes.length;
  }

  /** The end of the token at {@link #start}. */
  private int scan() throws WorkbookException {
    if (start >= filled) {
      return INCOMPLETE;
    }
    if (bytes[start] != '<') {
      token = Token.TEXT;
      int next = find('<', start);
      if (next != INCOMPLETE || drained) {
        return next == INCOMPLETE ? filled : next;
      }
      // A picture in a flat OpenDocument file is one long text, which is passed over by lines.
      int lineEnd = filled - start >= Limits.TOKEN_BYTES ? find('\n', filled - 1000) : INCOMPLETE;
      return lineEnd == INCOMPLETE ? INCOMPLETE : lineEnd + 1;
    }
    if (start + 1 >= filled) {
      return INCOMPLETE;
    }
    return switch (bytes[start + 1]) {
      case '/' -> scanEndTag();
      case '?', '!' -> scanSpecial();
      default -> scanStartTag();
    };
  }

  private int scanEndTag() {
    token = Token.END;
    int close = find('>', scanName(start + 2));
    return close == INCOMPLETE ? INCOMPLETE : close + 1;
  }

  private int scanStartTag() throws WorkbookException {
    token = Token.START;
    attributeCount = 0;
    for (int at = skipSpace(scanName(start + 1)); at < filled; at = skipSpace(at)) {
      if (bytes[at] == '>' || bytes[at] == '/') {
        int close = bytes[at] == '/' ? at + 1 : at;
        if (close >= filled) {
          break;
        }
        if (bytes[close] != '>' || nameStart == nameEnd) {
          throw damaged("has a broken tag");
        }
        selfClosing = close > at;
        return close + 1;
      }
      at = scanAttribute(at);
    }
    return INCOMPLETE;
  }

  private int scanAttribute(int from) throws WorkbookException {
    int at = from;
    while (at < filled && bytes[at] != '=' && bytes[at] != '>' && !isSpace(bytes[at])) {
      at++;
    }
    int equals = skipSpace(at);
    int quote = skipSpace(equals + 1);
    if (quote >= filled) {
      return filled;
    }
    if (bytes[equals] != '=' || (bytes[quote] != '"' && bytes[quote] != '\'')) {
      throw damaged("has a broken attribute");
    }
    int close = find(bytes[quote], quote + 1);
    if (close == INCOMPLETE) {
      return filled;
    }
    if (attributeCount == Limits.ATTRIBUTES) {
      throw damaged("has a tag with more than " + Limits.ATTRIBUTES + " attributes");
    }
    int slot = 4 * attributeCount++;
    if (slot == attributes.length) {
      attributes = Arrays.copyOf(attributes, 2 * slot);
    }
    attributes[slot] = from;
    attributes[slot + 1] = at;
    attributes[slot + 2] = quote + 1;
    attributes[slot + 3] = close;
    return close + 1;
  }

  private int scanName(int from) {
    nameStart = from;
    localStart = from;
    int hash = 0;
    int at = from;
    for (; at < filled && bytes[at] != '>' && bytes[at] != '/' && !isSpace(bytes[at]); at++) {
      hash = 131 * hash + bytes[at];
      if (bytes[at] == ':') {
        localStart = at + 1;
      }
    }
    nameHash = hash;
    nameEnd = at;
    return at;
  }

  private int scanSpecial() throws WorkbookException {
    if (filled - start < "<![CDATA[".length() && !drained) {
      return INCOMPLETE;
    }
    token = Token.OTHER;
    if (matches(start, "<?")) {
      token = matches(start, "<?xml ") ? Token.DECLARATION : Token.OTHER;
      return after("?>", start + 2);
    }
    if (matches(start, "<!--")) {
      return after("-->", start + 4);
    }
    if (matches(start, "<![CDATA[")) {
      token = Token.CDATA;
      return after("]]>", start);
    }
    throw damaged("declares a DOCTYPE, which a workbook must not");
  }

  private int after(String closing, int from) {
    for (int at = from; at < filled; at++) {
      if (matches(at, closing)) {
        return at + closing.length();
      }
    }
    return INCOMPLETE;
  }

  final boolean matches(int from, String ascii) {
    if (from + ascii.length() > filled) {
      return false;
    }
    for (int i = 0; i < ascii.length(); i++) {
      if (bytes[from + i] != ascii.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  private int find(int wanted, int from) {
    for (int at = from; at < filled; at++) {
      if (bytes[at] == wanted) {
        return at;
      }
    }
    return INCOMPLETE;
  }

  private int skipSpace(int from) {
    int at = from;
    while (at < filled && isSpace(bytes[at])) {
      at++;
    }
    return at;
  }

  private static boolean isSpace(byte b) {
    return b >= 0 && b <= ' ';
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
