package org.coppice.formats;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.coppice.api.corpus.CorpusFormat;
import org.coppice.api.corpus.CorpusSource;
import org.coppice.api.corpus.TextPair;
import org.coppice.contracts.CorpusFormatContract;
import org.coppice.formats.gettext.PoFormat;
import org.coppice.formats.table.TableFormat;
import org.coppice.formats.xml.TmxFormat;
import org.coppice.formats.xml.XliffFormat;
import org.junit.jupiter.api.Nested;

class CorpusFormatContractsTest {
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

  @Nested
  class PoService extends CorpusFormatContract {
    @Override
    protected CorpusFormat service() {
      return new PoFormat();
    }

    @Override
    protected CorpusSource write(List<TextPair> pairs, Path folder) throws IOException {
      return corpus(folder.resolve("de.po"), "", "msgid \"%s\"\nmsgstr \"%s\"\n\n", "", pairs);
    }
  }

  @Nested
  class TableService extends CorpusFormatContract {
    @Override
    protected CorpusFormat service() {
      return new TableFormat();
    }

    @Override
    protected CorpusSource write(List<TextPair> pairs, Path folder) throws IOException {
      return corpus(folder.resolve("corpus.tsv"), "", "%s\t%s\n", "", pairs);
    }
  }

  @Nested
  class TmxService extends CorpusFormatContract {
    @Override
    protected CorpusFormat service() {
      return new TmxFormat();
    }

    @Override
    protected CorpusSource write(List<TextPair> pairs, Path folder) throws IOException {
      return corpus(
          folder.resolve("memory.tmx"),
          "<tmx version='1.4'><header srclang='en'/><body>",
          "<tu><tuv xml:lang='en'><seg>%s</seg></tuv><tuv xml:lang='de'><seg>%s</seg></tuv></tu>",
          "</body></tmx>",
          pairs);
    }
  }

  @Nested
  class XliffService extends CorpusFormatContract {
    @Override
    protected CorpusFormat service() {
      return new XliffFormat();
    }

    @Override
    protected CorpusSource write(List<TextPair> pairs, Path folder) throws IOException {
      return corpus(
          folder.resolve("job.xlf"),
          "<xliff version='1.2'><file source-language='en' target-language='de'><body>",
          "<trans-unit><source>%s</source><target>%s</target></trans-unit>",
          "</body></file></xliff>",
          pairs);
    }
  }

  private static CorpusSource corpus(
      Path file, String head, String entry, String foot, List<TextPair> pairs) throws IOException {
    String text =
        pairs.stream()
            .map(pair -> entry.formatted(pair.source(), pair.target()))
            .collect(Collectors.joining("", head, foot));
    return new CorpusSource(Files.writeString(file, text), null, "en", "de", null);
  }
}
