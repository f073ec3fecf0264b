package org.coppice.contracts;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.coppice.api.corpus.CorpusFormat;
import org.coppice.api.corpus.CorpusSource;
import org.coppice.api.corpus.TextPair;
import org.coppice.formats.PlainFormat;
import org.junit.jupiter.api.Nested;

class BuiltInCorpusFormatsTest {
  @Nested
  class PlainService extends CorpusFormatContract {
    @Override
    protected CorpusFormat service() {
      return new PlainFormat();
    }

    @Override
    protected CorpusSource write(List<TextPair> pairs, Path folder) throws IOException {
      Path source =
          Files.write(folder.resolve("corpus.en"), pairs.stream().map(TextPair::source).toList());
      Path target =
          Files.write(folder.resolve("corpus.de"), pairs.stream().map(TextPair::target).toList());
      return new CorpusSource(source, target, "en", "de", null);
    }
  }
}
