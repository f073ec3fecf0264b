package org.coppice.core.document;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.coppice.api.text.Document;
import org.coppice.api.translate.Translation;

/**
 * A document with a translation for each of its untranslated texts. An empty translation means that
 * there is none: a resource file then lacks the entry, and running text keeps its source.
 */
public record FilledDocument(Document document, List<Translation> translations) {
  /** Writes the translated file. */
  public void write(OutputStream out) throws IOException {
    document.write(
        translations.stream().map(Translation::text).toList(),
        translations.stream().map(Translation::origin).toList(),
        translations.stream().map(Translation::quality).toList(),
        out);
  }

  /** What {@link #write} did with the entries. */
  public DocumentReport report() {
    return DocumentReport.of(document.summary(), translations);
  }
}
