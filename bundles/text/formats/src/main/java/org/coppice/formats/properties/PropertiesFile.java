package org.coppice.formats.properties;

import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coppice.api.CoppiceException;
import org.coppice.api.Progress;
import org.coppice.api.translate.Translation;
import org.coppice.formats.common.Apostrophes;
import org.coppice.formats.common.RawLines;
import org.coppice.formats.common.TextFile;
import org.jspecify.annotations.Nullable;

/**
 * A .properties file with the place of each entry. {@link Properties} does the unescaping. As in
 * Java's own bundles, a file that is not valid UTF-8 is Latin-1.
 *
 * @param entries by key, in the file's order; of equal keys the last counts
 */
record PropertiesFile(TextFile file, String text, Map<String, PropertiesFile.Entry> entries) {
  /** The comment above an entry that a machine has translated. */
  private static final String MACHINE_MARK = "# Machine translation";

  private static final Pattern MARK =
      Pattern.compile(
          MACHINE_MARK + "( \\((correction|[\\w% ]+ match)\\))?(; not translated: .*)?");

  private static final Pattern KEY =
      Pattern.compile(
          "(?s)[ \\t\\f]*+(?:[^\\\\=: \\t\\f]|\\\\\\r\\n|\\\\.)*+[ \\t\\f]*+[=:]?[ \\t\\f]*+");

  /**
   * What UTF-8 looks like in Latin-1. A file with this is UTF-8 with a fault, which is reported.
   */
  private static final Pattern MISREAD_UTF_8 =
      Pattern.compile(
          "[\\xC3-\\xC5\\xCE-\\xD1\\xD7-\\xD9][\\x80-\\xBF]|[\\xE0-\\xEF][\\x80-\\x9F][\\x80-\\xBF]");

  /**
   * An entry, from {@code start} up to {@code end}.
   *
   * @param start where its mark starts, if it has one
   * @param mark the comment above it that says a machine filled it in, or empty
   */
  record Entry(String value, String mark, int start, int keyStart, int valueStart, int end) {
    boolean machine() {
      return !mark.isEmpty();
    }

    /** The value as users see it. */
    String message() {
      return Apostrophes.in(value).read(value);
    }
  }

  /** The comment above an entry that was filled in from this origin. */
  static String mark(Translation.Origin origin, List<String> passedThrough) {
    return MACHINE_MARK
        + (origin.kind() == Translation.Origin.Kind.MACHINE
            ? ""
            : " (" + origin.description() + ")")
        + (passedThrough.isEmpty()
            ? ""
            : "; not translated: " + String.join(", ", passedThrough).replaceAll("\\R", " "));
  }

  static PropertiesFile read(Path path, @Nullable Charset named, Progress progress)
      throws IOException {
    return read(
        path,
        named,
        progress,
        fault -> {
          throw fault;
        });
  }

  /** Reads a file without its malformed entries, which go to {@code faults}. */
  static PropertiesFile read(
      Path path, @Nullable Charset named, Progress progress, Consumer<CoppiceException> faults)
      throws IOException {
    TextFile file = TextFile.of(path, named, progress);
    if (named == null
        && file.charset().equals(StandardCharsets.UTF_8)
        && !file.marked()
        && !TextFile.isUtf8(path)) {
      TextFile latin = new TextFile(path, StandardCharsets.ISO_8859_1, false);
      file = MISREAD_UTF_8.matcher(latin.text()).find() ? file : latin;
    }
    PropertiesFile result = new PropertiesFile(file, file.text(), new LinkedHashMap<>());
    RawLines lines = new RawLines(result.text);
    String mark = "";
    int markStart = 0;
    for (String line = lines.next(); line != null; line = lines.next()) {
      String content = line.strip();
      if (!content.isEmpty() && !content.startsWith("#") && !content.startsWith("!")) {
        int start = lines.start();
        String last = line;
        while (last != null && isContinued(last)) {
          last = lines.next();
        }
        result.add(mark, mark.isEmpty() ? start : markStart, start, lines.end(), faults);
      }
      mark = MARK.matcher(content).matches() ? content : "";
      markStart = lines.start();
    }
    return result;
  }

  private static boolean isContinued(String line) {
    int end = line.length();
    while (end > 0 && line.charAt(end - 1) == '\\') {
      end--;
    }
    return (line.length() - end) % 2 == 1;
  }

  private void add(
      String mark, int markStart, int start, int end, Consumer<CoppiceException> faults)
      throws IOException {
    Properties one = new Properties(1);
    try {
      one.load(new StringReader(text.substring(start, end)));
    } catch (IllegalArgumentException e) {
      long line = text.substring(0, start).lines().count() + 1;
      faults.accept(
          CoppiceException.at(
              file.path(), line, "\\u lacks its four hex digits; write a backslash as \\\\"));
      return;
    }
    Matcher key = KEY.matcher(text).region(start, end);
    int valueStart = key.lookingAt() ? key.end() : end;
    for (String name : one.stringPropertyNames()) {
      entries.put(name, new Entry(one.getProperty(name), mark, markStart, start, valueStart, end));
    }
  }

  /** An entry's key and separator, as they are written. */
  String prefix(Entry entry) {
    String prefix = text.substring(entry.keyStart(), entry.valueStart());
    return entry.valueStart() < entry.end() || prefix.matches("(?s).*[=:]\\s*")
        ? prefix
        : prefix + "=";
  }
}
