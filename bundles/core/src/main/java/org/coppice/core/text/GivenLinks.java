package org.coppice.core.text;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.coppice.api.CoppiceException;
import org.coppice.api.corpus.Bitext;
import org.coppice.api.corpus.Links;
import org.coppice.api.pipeline.Provenance;
import org.coppice.core.io.LineReader;

/** A user's file with a line of links for each pair of the corpus, skipped pairs included. */
public record GivenLinks(Path file, Provenance provenance) {
  /** The links of the training pairs that came from the user's corpus. */
  public List<Links> read(Bitext text, Path scratch) throws IOException {
    checkLength();
    int[] indices = provenance.indices();
    try (LineReader lines = LineReader.open(file);
        RowSpool links = new RowSpool(scratch)) {
      int pair = 0;
      for (String line = lines.next(); line != null; line = lines.next()) {
        if (pair < indices.length && indices[pair] == lines.lineNumber() - 1) {
          int sourceLength = text.source().get(pair).length;
          int targetLength = text.target().get(pair++).length;
          links.add(
              LinkRows.row(LinkNotation.parse(line, sourceLength, targetLength, lines::error)));
        }
      }
      return new LinkRows(links.rows());
    }
  }

  /** This comes first, as a missing line would otherwise show as some later link out of range. */
  private void checkLength() throws IOException {
    try (LineReader lines = LineReader.open(file)) {
      long count = Stream.generate(lines::next).takeWhile(Objects::nonNull).count();
      if (count != provenance.given()) {
        throw new CoppiceException(
            "%s has %d lines, but the corpus has %d pairs; give a line of links for each pair"
                .formatted(file, count, provenance.given()));
      }
    }
  }
}
