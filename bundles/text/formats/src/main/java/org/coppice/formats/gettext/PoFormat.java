package org.coppice.formats.gettext;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.coppice.api.Progress;
import org.coppice.api.Services;
import org.coppice.api.corpus.CorpusFormat;
import org.coppice.api.corpus.CorpusSource;
import org.coppice.api.corpus.TextPair;
import org.coppice.api.text.Document;
import org.coppice.api.text.DocumentFormat;
import org.coppice.core.io.LineReader;
import org.coppice.formats.common.FileKind;
import org.coppice.formats.common.Tally;
import org.coppice.formats.common.TextFile;
import org.osgi.service.component.annotations.Component;

/** gettext's PO and POT files, as a corpus and as a document. */
@Component(property = Services.NAME + "=po")
public final class PoFormat implements CorpusFormat, DocumentFormat {
  @Override
  public boolean accepts(CorpusSource source) throws IOException {
    return FileKind.PO.isOnlyPathOf(source);
  }

  @Override
  public boolean accepts(Path file) throws IOException {
    return FileKind.of(file) == FileKind.PO;
  }

  @Override
  public void read(CorpusSource source, Consumer<TextPair> pairs, Progress progress)
      throws IOException {
    TextFile file =
        TextFile.of(source.path(), source.encoding(), MessageCatalogue.CHARSET, progress);
    Tally tally = new Tally(pairs);
    try (LineReader lines = file.lines()) {
      PoParser parser = new PoParser(file.path(), lines::next);
      PoEntry entry = parser.next(tally::skip);
      String header = entry != null && entry.isHeader() ? entry.forms.get(0) : "";
      MessageCatalogue catalogue = new MessageCatalogue(file.path(), header);
      boolean reversed = catalogue.isReversed(source);
      MessageForms forms = catalogue.messageForms(source.targetLanguage());
      for (; entry != null; entry = parser.next(tally::skip)) {
        if (entry.isHeader()) {
          continue;
        }
        if (entry.isUntranslated()) {
          tally.leaveOut(Tally.UNTRANSLATED, 1);
        } else if (entry.flags.contains("fuzzy")) {
          tally.leaveOut(Tally.FUZZY, 1);
        } else {
          forms.add(entry.context, entry.ids, entry.forms, reversed, tally);
        }
      }
    }
    tally.report(file.path(), progress);
  }

  @Override
  public boolean updatesOutput() {
    return true;
  }

  @Override
  public Document open(CorpusSource source, Progress progress) throws IOException {
    return new PoUpdate(source, progress).document();
  }
}
