package org.coppice.core.io;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** What the bytes that have arrived say about whether a text is UTF-8. */
enum Utf8Evidence {
  /** They are all ASCII. */
  NONE,
  /** The first line that is not ASCII has not ended yet. */
  INCOMPLETE,
  VALID,
  INVALID;

  /** Whether a character set is a legacy one that writes ASCII as UTF-8 does. */
  static boolean canOverrule(Charset named) {
    return !named.equals(StandardCharsets.UTF_8)
        && named.canEncode()
        && Arrays.equals("a\n".getBytes(named), new byte[] {'a', '\n'});
  }

  /** Looks at a buffer's remaining bytes without taking them. */
  static Utf8Evidence in(ByteBuffer bytes, boolean last) {
    int at = bytes.position();
    while (at < bytes.limit() && bytes.get(at) >= 0) {
      at++;
    }
    if (at == bytes.limit()) {
      return NONE;
    }
    while (at < bytes.limit() && bytes.get(at) != '\n') {
      at++;
    }
    if (at == bytes.limit() && !last && bytes.remaining() < bytes.capacity()) {
      return INCOMPLETE;
    }
    CharBuffer decoded = CharBuffer.allocate(bytes.remaining());
    return StandardCharsets.UTF_8.newDecoder().decode(bytes.duplicate(), decoded, last).isError()
        ? INVALID
        : VALID;
  }
}
