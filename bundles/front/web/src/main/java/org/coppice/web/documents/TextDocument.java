package org.coppice.web.documents;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.coppice.api.text.Document;
import org.coppice.core.io.LineReader;
import org.coppice.core.text.WhiteSpace;
import org.coppice.web.http.FileLimits;
import org.coppice.web.http.Limits;
import org.coppice.web.http.Upload;
import org.jspecify.annotations.Nullable;

/** Plain text, whose lines are translated one by one and written in UTF-8. */
record TextDocument(List<String> lines, String lineEnd, boolean endsWithLineEnd)
    implements Document {
  static final String EXTENSION = ".txt";

  static TextDocument read(Upload upload, @Nullable Charset encoding) throws IOException {
    List<String> lines = new ArrayList<>();
    try (LineReader reader =
        LineReader.of(new ByteArrayInputStream(upload.bytes()), upload.name(), encoding)) {
      long characters = 0;
      for (String line; (line = reader.next()) != null; ) {
        lines.add(line);
        characters += line.length() + 1;
        Limits.check((int) characters, FileLimits.CHARACTERS, "file text");
      }
    }
    // Without the zeros of UTF-16, line ends are the same bytes in every encoding that is read.
    String raw = new String(upload.bytes(), StandardCharsets.ISO_8859_1).replace("\0", "");
    return new TextDocument(
        lines, raw.contains("\r\n") ? "\r\n" : "\n", raw.endsWith("\n") || raw.endsWith("\r"));
  }

  @Override
  public List<String> untranslated() {
    return lines.stream().filter(line -> !WhiteSpace.isBlank(line)).map(WhiteSpace::strip).toList();
  }

  @Override
  public void write(List<String> translations, OutputStream out) throws IOException {
    Iterator<String> next = translations.iterator();
    List<String> written = new ArrayList<>();
    for (String line : lines) {
      String translation = WhiteSpace.isBlank(line) ? "" : next.next();
      written.add(
          translation.isEmpty()
              ? line
              : line.substring(0, WhiteSpace.contentStart(line))
                  + translation.replace("\n", lineEnd)
                  + line.substring(WhiteSpace.contentEnd(line)));
    }
    out.write(
        (String.join(lineEnd, written) + (endsWithLineEnd ? lineEnd : ""))
            .getBytes(StandardCharsets.UTF_8));
  }
}
