package org.coppice.formats.table;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.coppice.api.CoppiceException;
import org.coppice.api.Progress;
import org.coppice.api.Services;
import org.coppice.api.corpus.CorpusFormat;
import org.coppice.api.corpus.CorpusSource;
import org.coppice.api.corpus.TextPair;
import org.coppice.formats.common.Compression;
import org.coppice.formats.common.Tally;
import org.coppice.formats.common.TextFile;
import org.osgi.service.component.annotations.Component;

/**
 * OmegaT's glossaries: a term, its translation and perhaps a comment on each line, between tabs.
 */
@Component(property = Services.NAME + "=omegat")
public final class OmegatFormat implements CorpusFormat {
  private static final int HEAD_BYTES = 100;
  private static final Pattern HEADER = Pattern.compile("\\W*# Glossary in tab-separated format");
  private static final Pattern CODING = Pattern.compile("\\A#.*-\\*- coding: ([\\w.:-]+)");

  /** It takes the file that OmegaT starts, and those of an extension that only OmegaT uses. */
  @Override
  public boolean accepts(CorpusSource source) throws IOException {
    Path file = source.path();
    return source.targetPath() == null
        && Files.isRegularFile(file)
        && (Compression.plainName(file).matches("(?is).*\\.utf8")
            || HEADER.matcher(head(file)).lookingAt());
  }

  private static String head(Path file) throws IOException {
    return new String(Compression.head(file, HEAD_BYTES), StandardCharsets.ISO_8859_1)
        .replace("\0", "");
  }

  @Override
  public void read(CorpusSource source, Consumer<TextPair> pairs, Progress progress)
      throws IOException {
    Tally tally = new Tally(pairs);
    new Dialect(Dialect.TAB, false)
        .scan(
            TextFile.of(source.path(), source.encoding(), CODING, progress),
            (cells, line) -> {
              if (cells.get(0).startsWith("#")) {
                return true;
              } else if (cells.size() > 1) {
                tally.add(cells.get(0), cells.get(1), false);
              } else {
                tally.skip(
                    CoppiceException.at(
                        source.path(), line, "the line has no tab; put one after the term"));
              }
              return true;
            });
    tally.report(source.path(), progress);
  }
}
