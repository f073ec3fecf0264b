package org.coppice.core.text;

import java.util.List;
import java.util.function.Function;
import org.coppice.api.CoppiceException;
import org.coppice.api.corpus.Links;

/** Reads word links in the notation {@code 0-0 1-2}: from 0, source first. */
public final class LinkNotation {
  private LinkNotation() {}

  /**
   * The links on a line.
   *
   * @param errors makes the exception for a cause, adding the file and line
   */
  public static Links parse(
      String line, int sourceLength, int targetLength, Function<String, CoppiceException> errors) {
    List<String> tokens = Tokens.split(line);
    int[] packed = new int[tokens.size()];
    String outOfRange = null;
    boolean fitsReversed = true;
    for (int i = 0; i < packed.length; i++) {
      String token = tokens.get(i);
      int dash = token.indexOf('-');
      int source = position(token, 0, dash);
      int target = position(token, dash + 1, token.length());
      if (source < 0 || target < 0) {
        throw errors.apply(
            "'" + token + "' is not a link; write i-j, counting words from 0, source first");
      }
      fitsReversed &= source < targetLength && target < sourceLength;
      if (source < sourceLength
          && target < targetLength
          && Math.max(source, target) <= Links.MAX_POSITION) {
        packed[i] = Links.pack(source, target);
      } else if (outOfRange == null) {
        outOfRange = token;
      }
    }
    if (outOfRange != null) {
      throw errors.apply(
          "the link "
              + outOfRange
              + " is out of range for "
              + sourceLength
              + " source and "
              + targetLength
              + " target words; "
              + (fitsReversed
                  ? "the links fit when reversed, so write the source position first"
                  : "links count from 0, and must be made for the same tokens"));
    }
    return Links.of(packed);
  }

  private static int position(String token, int start, int end) {
    long value = end > start ? 0 : -1;
    for (int i = start; i < end; i++) {
      char c = token.charAt(i);
      if (c < '0' || c > '9') {
        return -1;
      }
      value = Math.min(value * 10 + (c - '0'), Integer.MAX_VALUE);
    }
    return (int) value;
  }
}
