package org.coppice.api.text;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.coppice.api.corpus.Usage;
import org.coppice.api.translate.Quality;
import org.coppice.api.translate.Translation;
import org.osgi.annotation.versioning.ConsumerType;

/** A translator's file in memory. It holds no resources. One thread uses it at a time. */
@ConsumerType
public interface Document {
  /** The texts that lack a translation. Inline codes appear as tags, such as {@code <g1>}. */
  List<String> untranslated();

  /** The context, plural form and width of each of {@link #untranslated}. */
  default List<Usage> usages() {
    return Collections.nCopies(untranslated().size(), Usage.NONE);
  }

  /**
   * Writes the file with the translations filled in and marked as a machine's, and all else as it
   * was. An entry is left untranslated, with a warning, if its translation would break the file.
   *
   * @param translations one for each of {@link #untranslated}
   */
  void write(List<String> translations, OutputStream out) throws IOException;

  /**
   * Like {@link #write(List, OutputStream)}, but each mark says where its translation came from, if
   * the format has a place for that.
   *
   * @param origins one for each translation
   */
  default void write(List<String> translations, List<Translation.Origin> origins, OutputStream out)
      throws IOException {
    write(translations, out);
  }

  /**
   * Like {@link #write(List, List, OutputStream)}, but a format that has notes also says there
   * which words were passed through.
   *
   * @param qualities one for each translation
   */
  default void write(
      List<String> translations,
      List<Translation.Origin> origins,
      List<Quality> qualities,
      OutputStream out)
      throws IOException {
    write(translations, origins, out);
  }

  /**
   * What became of a file's entries.
   *
   * @param kept how many already had a translation
   * @param filled for each entry that was filled, the indices of its texts in {@link #untranslated}
   * @param unfilled how many still lack a translation
   * @param obsolete how many translations are kept although their source is gone
   */
  record Summary(int kept, List<List<Integer>> filled, int unfilled, int obsolete) {}

  /** What {@link #write} has done, if the format counts its entries. */
  default Optional<Summary> summary() {
    return Optional.empty();
  }
}
