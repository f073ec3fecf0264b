package org.coppice.formats.common;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.coppice.api.CoppiceException;
import org.coppice.api.corpus.CorpusSource;
import org.jspecify.annotations.Nullable;

/** A file that a document's result will replace, and whose work must be kept. */
public record ExistingOutput(Path path) {
  /** The output, if it has content and is not the input itself. */
  public static Optional<ExistingOutput> of(CorpusSource source) throws IOException {
    Path output = source.targetPath();
    return output != null
            && Files.isRegularFile(output)
            && Files.size(output) > 0
            && !Files.isSameFile(output, source.path())
        ? Optional.of(new ExistingOutput(output))
        : Optional.empty();
  }

  /** Refuses an output that is the file with the source texts. */
  public static void refuseInput(Path input, Path output) throws IOException {
    if (Files.exists(output) && Files.isSameFile(input, output)) {
      throw new ExistingOutput(output).refusal("it holds the source texts");
    }
  }

  /** Refuses to mix another language into the file. */
  public void checkLanguage(@Nullable String own, @Nullable String added) {
    if (own == null || added == null) {
      return;
    }
    // A bare tag, such as a model's "zh", does not say which script is meant.
    boolean bare = Math.min(own.length(), added.length()) <= 3;
    if (!(bare ? Languages.same(own, added) : Variants.areAlike(own, added))) {
      throw refusal("it is for " + own + ", not " + added);
    }
  }

  /** The error for a file that cannot be updated. */
  public CoppiceException refusal(String cause) {
    return new CoppiceException(
        path
            + ": cannot be updated, as "
            + cause
            + "; it is unchanged, so choose another --output");
  }
}
