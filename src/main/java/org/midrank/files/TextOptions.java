package org.midrank.files;

import java.nio.charset.Charset;
import java.util.Optional;

/**
 * What the user has said about a text file; the rest is guessed. Other formats need none of it.
 *
 * @param decimalMark a point or a comma
 */
public record TextOptions(
    Optional<Charset> encoding, Optional<Character> separator, Optional<Character> decimalMark) {
  public static final TextOptions GUESS =
      new TextOptions(Optional.empty(), Optional.empty(), Optional.empty());
}
