package org.coppice.shell.options;

import java.nio.file.Path;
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
          "A TSV, CSV, TMX, XLIFF, PO, MO, .properties or SGML file, or a folder of them.")
  private @Nullable Path corpus;

  @Option(names = "--source", paramLabel = "FILE", description = "Source text, a sentence a line.")
  private @Nullable Path source;

  @Option(names = "--target", paramLabel = "FILE", description = "Its translation, line by line.")
  private @Nullable Path target;

  @Option(names = "--source-lang", paramLabel = "TAG", description = "The source language.")
  private @Nullable String sourceLanguage;

  @Option(names = "--target-lang", paramLabel = "TAG", description = "The target language.")
  private @Nullable String targetLanguage;

  /**
   * The corpus that the options describe.
   *
   * @throws UsageException unless they give one path or two files
   */
  public CorpusSource source(EncodingOption encoding) {
    Path path = corpus == null ? source : corpus;
    if (path == null || (corpus == null ? target == null : source != null || target != null)) {
      throw new UsageException("give either --corpus, or both --source and --target");
    }
    return new CorpusSource(path, target, sourceLanguage, targetLanguage, encoding.charset());
  }
}
