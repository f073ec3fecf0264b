package org.coppice.api.text;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/** A translator's file in memory. It holds no resources. One thread uses it at a time. */
@ConsumerType
public interface Document {
  /** The texts that lack a translation. Inline codes appear as tags, such as {@code <g1>}. */
  List<String> untranslated();

  /**
   * Writes the file with the translations filled in and marked as a machine's, and all else as it
   * was. An entry is left untranslated, with a warning, if its translation would break the file.
   *
   * @param translations one for each of {@link #untranslated}
   */
  void write(List<String> translations, OutputStream out) throws IOException;
}
