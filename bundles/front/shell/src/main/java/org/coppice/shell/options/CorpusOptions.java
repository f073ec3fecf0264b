package org.coppice.shell.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.coppice.api.UsageException;
import org.coppice.api.corpus.CorpusSource;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where a corpus is and what its languages are. */
public final class CorpusOptions {
  @Option(
      names = "--corpus",
      paramLabel = "PATH",
      description =
          "A TSV, CSV, TMX, XLIFF, PO, MO, .properties or SGML file, or a folder; may be repeated.")
  private List<Path> corpora = new ArrayList<>();

  @Option(names = "--source", paramLabel = "FILE", description = "Source text, a sentence a line.")
  private @Nullable Path source;

  @Option(names = "--target", paramLabel = "FILE", description = "Its translation, line by line.")
  private @Nullable Path target;

  @Option(names = "--source-lang", paramLabel = "TAG", description = "The source language.")
  private @Nullable String sourceLanguage;

  @Option(names = "--target-lang", paramLabel = "TAG", description = "The target language.")
  private @Nullable String targetLanguage;

  /**
   * The corpora that the options describe, in their order.
   *
   * @throws UsageException unless they give either some paths or two files
   */
  public List<CorpusSource> sources(EncodingOption encoding) {
    if (corpora.isEmpty() ? source == null || target == null : source != null || target != null) {
      throw new UsageException("give either --corpus, or both --source and --target");
    }
    return (source == null ? corpora : List.of(source))
        .stream()
            .map(
                path ->
                    new CorpusSource(
                        path, target, sourceLanguage, targetLanguage, encoding.charset()))
            .toList();
  }

  /**
   * The corpus, for a command that reads only one.
   *
   * @throws UsageException unless the options give one path or two files
   */
  public CorpusSource source(EncodingOption encoding) {
    List<CorpusSource> sources = sources(encoding);
    if (sources.size() > 1) {
      throw new UsageException("this command reads one --corpus; run it once for each");
    }
    return sources.get(0);
  }
}
