package org.coppice.formats.splice;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.coppice.api.CoppiceException;
import org.coppice.api.Progress;
import org.coppice.formats.common.Edits;
import org.coppice.formats.common.TextFile;
import org.jspecify.annotations.Nullable;

/**
 * A file's characters, and how to write them again.
 *
 * @param reference spells a character that the encoding lacks, if the format has a way
 */
public record SourceText(TextFile file, String text, @Nullable IntFunction<String> reference) {
  /** XML's and HTML's way to spell any character. */
  public static final IntFunction<String> NUMERIC = c -> "&#" + c + ";";

  /** JSON's and Java's way. */
  public static final IntFunction<String> BACKSLASH =
      c ->
          Character.toString(c)
              .chars()
              .mapToObj(unit -> "\\u%04x".formatted(unit))
              .collect(Collectors.joining());

  /** Reads a file whole. */
  public static SourceText read(TextFile file, @Nullable IntFunction<String> reference)
      throws IOException {
    String text = file.text();
    SourceText source = new SourceText(file, text, reference);
    if (text.indexOf('\0') >= 0) {
      throw source.error(
          text.indexOf('\0'),
          "it has a zero byte, so it is no text; check the file's kind and --encoding");
    }
    return source;
  }

  /** The same, but if it is plain ASCII it stays so. */
  public SourceText stayingAscii() {
    return !file.marked()
            && file.charset().equals(StandardCharsets.UTF_8)
            && text.chars().allMatch(c -> c < 0x80)
        ? new SourceText(
            new TextFile(file.path(), StandardCharsets.US_ASCII, false), text, reference)
        : this;
  }

  /** Other characters of the same file. */
  public SourceText with(String other) {
    return new SourceText(file, other, reference);
  }

  /** An error at the line of a character. */
  public CoppiceException error(int at, String causeAndRemedy) {
    char end = Edits.newline(text).equals("\r") ? '\r' : '\n';
    return CoppiceException.at(
        file.path(),
        1 + text.chars().limit(Math.max(at, 0)).filter(c -> c == end).count(),
        causeAndRemedy);
  }

  /** Writes a changed text as the file is encoded, or in UTF-8 if nothing else can hold it. */
  public void write(String changed, OutputStream out, Progress progress) throws IOException {
    String whole = changed.replaceAll("\\p{Cs}", "\uFFFD");
    CharsetEncoder encoder = file.charset().newEncoder();
    if (encoder.canEncode(whole)) {
      file.write(whole, out);
    } else if (reference != null) {
      StringBuilder spelt = new StringBuilder();
      for (int c : whole.codePoints().toArray()) {
        spelt.append(
            c < 0x80 || encoder.canEncode(Character.toString(c))
                ? Character.toString(c)
                : reference.apply(c));
      }
      file.write(spelt.toString(), out);
    } else {
      progress.warn(
          file.path()
              + ": "
              + file.charset()
              + " cannot hold the translations, so the result is in UTF-8");
      out.write(whole.getBytes(StandardCharsets.UTF_8));
    }
  }
}
