package org.coppice.formats.common;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coppice.api.CoppiceException;
import org.coppice.api.Progress;
import org.coppice.core.io.LineReader;
import org.coppice.core.io.UnicodeSignature;
import org.jspecify.annotations.Nullable;

/**
 * A file whose encoding has been settled. In order of precedence: a byte-order mark, valid
 * multi-byte UTF-8, a legacy encoding that the file declares and that fits its bytes, the one that
 * the user named, and UTF-8.
 *
 * @param marked whether it starts with a byte-order mark
 */
public record TextFile(Path path, Charset charset, boolean marked) {
  /** The most that is held of a file which must be read whole, in bytes or characters. */
  public static final int MAX_WHOLE = 1 << 28;

  private static final int HEAD_BYTES = 1 << 16;

  private enum Content {
    ASCII,
    UTF_8,
    OTHER
  }

  /** A file that has no way to declare its encoding. */
  public static TextFile of(Path path, @Nullable Charset named, Progress progress)
      throws IOException {
    return of(path, named, Pattern.compile("(?!)"), progress);
  }

  /** A file whose encoding may be declared near its start, as the first group of a pattern. */
  public static TextFile of(
      Path path, @Nullable Charset named, Pattern declaration, Progress progress)
      throws IOException {
    byte[] head = Compression.head(path, HEAD_BYTES);
    Optional<UnicodeSignature> signature = UnicodeSignature.read(new ByteArrayInputStream(head));
    if (signature.isPresent()) {
      return new TextFile(path, signature.get().charset(), signature.get().marked());
    }
    Charset declared = declared(head, declaration);
    boolean contested =
        named != null && !named.equals(declared) && !declared.equals(StandardCharsets.UTF_8);
    Charset claimed = named == null || (contested && fits(path, declared)) ? declared : named;
    if (!claimed.equals(StandardCharsets.UTF_8)
        && isAsciiBased(claimed)
        && content(path) == Content.UTF_8) {
      progress.warn(reallyUtf8(path, claimed));
      claimed = StandardCharsets.UTF_8;
    } else if (contested && claimed.equals(declared)) {
      progress.warn(readAsDeclared(path, declared));
    }
    return new TextFile(path, claimed, false);
  }

  /** The warning for a file whose own declaration has won over {@code --encoding}. */
  public static String readAsDeclared(Path path, Charset declared) {
    return path
        + ": it declares "
        + declared
        + " and is read as such; if that is wrong, mend the declaration";
  }

  /** Whether a decoded character shows that the encoding was the wrong one. */
  public static boolean isMisread(int c) {
    return c == 0xFFFD || (c >= 0x80 && c < 0xA0);
  }

  private static boolean fits(Path path, Charset charset) throws IOException {
    try (Reader in = new BufferedReader(new InputStreamReader(Compression.open(path), charset))) {
      int c = in.read();
      while (c >= 0 && !isMisread(c)) {
        c = in.read();
      }
      return c < 0;
    } catch (IOException e) {
      throw Compression.unreadable(path, e);
    }
  }

  /** The warning for a file that is not in the encoding that it was said to be in. */
  public static String reallyUtf8(Path path, Charset claimed) {
    return path + ": said to be " + claimed + ", but it is valid UTF-8 and is read as such";
  }

  /** The encoding that a pattern's first group names, or UTF-8 if that cannot be true. */
  public static Charset declared(byte[] head, Pattern declaration) {
    Matcher matcher = declaration.matcher(new String(head, StandardCharsets.ISO_8859_1));
    try {
      Charset charset = matcher.find() ? Charset.forName(matcher.group(1)) : StandardCharsets.UTF_8;
      return isAsciiBased(charset) ? charset : StandardCharsets.UTF_8;
    } catch (IllegalArgumentException unknown) {
      return StandardCharsets.UTF_8;
    }
  }

  private static boolean isAsciiBased(Charset charset) {
    return charset.canEncode() && Arrays.equals("a\n".getBytes(charset), new byte[] {'a', '\n'});
  }

  /** Whether a file's bytes are valid UTF-8. */
  public static boolean isUtf8(Path path) throws IOException {
    return content(path) != Content.OTHER;
  }

  private static Content content(Path path) throws IOException {
    char[] buffer = new char[1 << 14];
    int bits = 0;
    try (Reader in =
        new InputStreamReader(Compression.open(path), StandardCharsets.UTF_8.newDecoder())) {
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        for (int i = 0; i < count; i++) {
          bits |= buffer[i];
        }
      }
      return bits < 0x80 ? Content.ASCII : Content.UTF_8;
    } catch (CharacterCodingException e) {
      return Content.OTHER;
    } catch (IOException e) {
      throw Compression.unreadable(path, e);
    }
  }

  /** The lines, in NFC. */
  public LineReader lines() throws IOException {
    return LineReader.ofKnownEncoding(Compression.open(path), path.toString(), charset);
  }

  /** The characters as they are. Pass its failures to {@link #explain}. */
  public Reader reader() throws IOException {
    InputStream in = Compression.open(path);
    if (marked) {
      UnicodeSignature.read(in);
    }
    return new InputStreamReader(in, charset.newDecoder());
  }

  /** All the characters as they are. */
  public String text() throws IOException {
    StringBuilder text = new StringBuilder();
    char[] buffer = new char[1 << 14];
    try (Reader in = reader()) {
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        if (text.append(buffer, 0, count).length() > MAX_WHOLE) {
          throw new CoppiceException(path + ": it has over " + MAX_WHOLE + " characters; split it");
        }
      }
    } catch (IOException e) {
      throw explain(e);
    }
    return text.toString();
  }

  /** The error for a failure of {@link #reader}, with the line of a bad byte. */
  public CoppiceException explain(IOException failure) throws IOException {
    if (failure instanceof CharacterCodingException) {
      try (LineReader lines = lines()) {
        while (lines.next() != null) {}
      } catch (CoppiceException withLine) {
        return withLine;
      }
    }
    return Compression.unreadable(path, failure);
  }

  /** Writes a text the way that this file is encoded. */
  public void write(String text, OutputStream out) throws IOException {
    Writer writer = new OutputStreamWriter(out, charset.newEncoder());
    writer.write(marked ? "\uFEFF" : "");
    writer.write(text);
    writer.flush();
  }
}
