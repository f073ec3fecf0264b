package org.coppice.core.io;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.coppice.api.CoppiceException;
import org.coppice.api.Progress;
import org.jspecify.annotations.Nullable;

/**
 * The one reader of users' lines. It yields them in NFC, each as soon as it has arrived.
 *
 * <p>A line ends at LF or CRLF. A lone CR, U+0085, U+2028 and U+2029 are part of their line, except
 * that CR ends the lines of a text with no LF in its first {@value #MAX_LINE} characters. The text
 * is UTF-8 unless its {@link UnicodeSignature} or the caller says otherwise. As one {@code
 * --encoding} serves all of a command's files, text that is valid multi-byte UTF-8 is read as that,
 * whatever the caller named. Bytes that do not fit are an error, never a replacement character.
 */
public final class LineReader implements Closeable {
  /** The most characters that a line may have. */
  public static final int MAX_LINE = 1 << 22;

  private final InputStream in;
  private final String name;
  private final Progress progress;
  private final ByteBuffer bytes = ByteBuffer.allocate(1 << 16).flip();
  private final CharBuffer chars = CharBuffer.allocate(1 << 16).flip();
  private final StringBuilder line = new StringBuilder();
  private final Deque<String> pending = new ArrayDeque<>();
  private CharsetDecoder decoder;

  /** Whether a legacy encoding was named, and only ASCII has been seen. */
  private boolean undecided;

  private char terminator = '\n';
  private boolean exhausted;
  private long number;

  private LineReader(InputStream in, String name, @Nullable Charset encoding, Progress progress)
      throws IOException {
    this.in = in;
    this.name = name;
    this.progress = progress;
    Optional<Charset> signed = UnicodeSignature.read(in).map(UnicodeSignature::charset);
    this.decoder = signed.orElse(encoding == null ? StandardCharsets.UTF_8 : encoding).newDecoder();
    this.undecided = signed.isEmpty() && Utf8Evidence.canOverrule(decoder.charset());
  }

  /** Opens a file, gzipped or not. */
  public static LineReader open(Path file) throws IOException {
    return open(file, null);
  }

  /** Opens a file whose encoding the user may have named. */
  public static LineReader open(Path file, @Nullable Charset encoding) throws IOException {
    return open(file, encoding, Progress.SILENT);
  }

  /** The same, with a warning if the file turns out to be UTF-8 instead. */
  public static LineReader open(Path file, @Nullable Charset encoding, Progress progress)
      throws IOException {
    InputStream in = Inputs.open(file);
    try {
      return new LineReader(in, file.toString(), encoding, progress);
    } catch (IOException e) {
      in.close();
      throw unreadable(file.toString(), 1, e);
    }
  }

  /** Reads a stream, gzipped or not, which errors call {@code name}. */
  public static LineReader of(InputStream in, String name, @Nullable Charset encoding)
      throws IOException {
    return of(in, name, encoding, Progress.SILENT);
  }

  /** The same, with a warning if the text turns out to be UTF-8 instead. */
  public static LineReader of(
      InputStream in, String name, @Nullable Charset encoding, Progress progress)
      throws IOException {
    return new LineReader(Inputs.decompress(in), name, encoding, progress);
  }

  /** Reads a stream whose encoding the caller has checked against all of it. */
  public static LineReader ofKnownEncoding(InputStream in, String name, Charset encoding)
      throws IOException {
    LineReader reader = of(in, name, encoding);
    reader.undecided = false;
    return reader;
  }

  /** All the lines of a file. */
  public static List<String> readAll(Path file) throws IOException {
    List<String> lines = new ArrayList<>();
    try (LineReader reader = open(file)) {
      for (String line = reader.next(); line != null; line = reader.next()) {
        lines.add(line);
      }
    }
    return lines;
  }

  /** The next line without its end, or null when there is none. */
  public @Nullable String next() {
    String text = pending.isEmpty() ? scan() : pending.poll();
    if (text == null) {
      return null;
    }
    number++;
    // Files that were joined end to end keep their byte-order marks.
    return Normalizer.normalize(
        text.startsWith("\uFEFF") ? text.substring(1) : text, Normalizer.Form.NFC);
  }

  /** Puts back the line just read, for a caller that has only looked at it. */
  public void unread(String text) {
    pending.addFirst(text);
    number--;
  }

  /** The number of the last line read, from 1. */
  public long lineNumber() {
    return number;
  }

  /** An error that names the file and the last line read. */
  public CoppiceException error(String causeAndRemedy) {
    return CoppiceException.at(name, number, causeAndRemedy);
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private @Nullable String scan() {
    while (chars.hasRemaining() || fill()) {
      char[] array = chars.array();
      int start = chars.position();
      int end = start;
      while (end < chars.limit() && array[end] != terminator) {
        end++;
      }
      line.append(array, start, end - start);
      boolean ended = end < chars.limit();
      chars.position(ended ? end + 1 : end);
      if (line.length() > MAX_LINE) {
        if (!ended && switchToCarriageReturns()) {
          return pending.poll();
        }
        throw CoppiceException.at(
            name, number + 1, "the line has over " + MAX_LINE + " characters; split it");
      }
      if (ended) {
        return takeLine();
      }
    }
    if (switchToCarriageReturns()) {
      return pending.poll();
    }
    return line.isEmpty() ? null : takeLine();
  }

  private String takeLine() {
    int length = line.length();
    String text =
        line.substring(0, length > 0 && line.charAt(length - 1) == '\r' ? length - 1 : length);
    line.setLength(0);
    return text;
  }

  private boolean switchToCarriageReturns() {
    if (number > 0 || line.indexOf("\r") < 0) {
      return false;
    }
    terminator = '\r';
    int start = 0;
    for (int end = line.indexOf("\r"); end >= 0; end = line.indexOf("\r", start)) {
      pending.add(line.substring(start, end));
      start = end + 1;
    }
    line.delete(0, start);
    return true;
  }

  /** Decodes more characters. Those before a bad byte come first, so the error has its line. */
  private boolean fill() {
    chars.clear();
    while (true) {
      if (undecided) {
        decide();
      }
      CoderResult result = decoder.decode(bytes, chars, exhausted);
      if (chars.position() > 0 || (exhausted && !result.isError())) {
        return chars.flip().hasRemaining();
      }
      if (result.isError() && number == 0 && name.matches("(?is).*\\.(xz|bz2|zst|zip|7z)")) {
        throw new CoppiceException(
            name + ": this input can be compressed only with gzip; unpack it");
      }
      if (result.isError()) {
        throw CoppiceException.at(
            name,
            number + 1,
            "this is not valid "
                + decoder.charset()
                + "; name the file's encoding with --encoding, or convert it to UTF-8");
      }
      readBytes();
    }
  }

  /** Settles the encoding once a whole line that is not ASCII has arrived. */
  private void decide() {
    Utf8Evidence evidence = Utf8Evidence.in(bytes, exhausted);
    while (evidence == Utf8Evidence.INCOMPLETE) {
      readBytes();
      evidence = Utf8Evidence.in(bytes, exhausted);
    }
    undecided = evidence == Utf8Evidence.NONE;
    if (evidence == Utf8Evidence.VALID) {
      progress.warn(
          name
              + ": said to be "
              + decoder.charset()
              + ", but it is valid UTF-8 and is read as such");
      decoder = StandardCharsets.UTF_8.newDecoder();
    }
  }

  private void readBytes() {
    bytes.compact();
    try {
      int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
      exhausted = count < 0;
      bytes.position(bytes.position() + Math.max(count, 0)).flip();
    } catch (IOException e) {
      throw unreadable(name, number + 1, e);
    }
  }

  private static CoppiceException unreadable(String name, long line, IOException e) {
    if (e instanceof Expansion.Exceeded) {
      return new CoppiceException(name + ": " + e.getMessage(), e);
    }
    return new CoppiceException(
        name
            + ":"
            + line
            + ": cannot read on ("
            + e.getMessage()
            + "); is the file damaged or cut short?",
        e);
  }
}
