package org.coppice.api.corpus;

import java.nio.charset.Charset;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Where a corpus is, as the user described it.
 *
 * @param path the file or folder; for two plain files, the source one
 * @param targetPath the second of two plain files
 * @param sourceLanguage a language tag, if the user gave one
 * @param targetLanguage a language tag, if the user gave one
 * @param encoding the character set of files that do not mark theirs, if the user gave one
 */
public record CorpusSource(
    Path path,
    @Nullable Path targetPath,
    @Nullable String sourceLanguage,
    @Nullable String targetLanguage,
    @Nullable Charset encoding) {
  /** The same languages and encoding, for other files. */
  public CorpusSource at(Path otherPath, @Nullable Path otherTargetPath) {
    return new CorpusSource(otherPath, otherTargetPath, sourceLanguage, targetLanguage, encoding);
  }
}
