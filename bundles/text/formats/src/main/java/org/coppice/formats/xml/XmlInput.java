package org.coppice.formats.xml;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.coppice.api.CoppiceException;
import org.coppice.api.Progress;
import org.coppice.formats.common.Tally;
import org.coppice.formats.common.TextFile;
import org.jspecify.annotations.Nullable;

/**
 * What an {@link XmlScanner} reads, and where it reports.
 *
 * @param text the characters, if they are in memory
 * @param progress is told of mended characters
 * @param faults takes the error of each malformed unit, and may throw it
 */
record XmlInput(
    TextFile file, @Nullable String text, Progress progress, Consumer<CoppiceException> faults) {
  private static final Pattern ENCODING =
      Pattern.compile("\\A\\s*<\\?xml[^>]*?encoding\\s*=\\s*[\"']([\\w.:-]+)");

  static TextFile open(Path path, @Nullable Charset named, Progress progress) throws IOException {
    return TextFile.of(path, named, ENCODING, progress);
  }

  /** A corpus, whose malformed units are skipped and counted. */
  static XmlInput corpus(TextFile file, Tally tally, Progress progress) {
    return new XmlInput(file, null, progress, tally::skip);
  }

  /** A first pass over a corpus, which leaves the reporting to the second. */
  static XmlInput survey(TextFile file) {
    return new XmlInput(file, null, Progress.SILENT, fault -> {});
  }

  /** A document, which must be well-formed, as it will be written again. */
  static XmlInput document(TextFile file, String text, Progress progress) {
    return new XmlInput(
        file,
        text,
        progress,
        fault -> {
          throw fault;
        });
  }

  Reader reader() throws IOException {
    return text == null ? file.reader() : new StringReader(text);
  }
}
