package org.coppice.embed.provider;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import org.coppice.api.Settings;
import org.coppice.api.translate.OpenTranslator;
import org.coppice.api.translate.Translators;
import org.coppice.embed.Coppice;

/**
 * Serves code that cannot depend on this library, such as the UIMA annotator, which is a bundle.
 */
public final class EmbeddedTranslators implements Translators, Closeable {
  private final Coppice coppice;

  /** Starts a Coppice of its own. */
  public EmbeddedTranslators() throws IOException {
    coppice = Coppice.start();
  }

  @Override
  public OpenTranslator open(Path model, Settings settings) throws IOException {
    return coppice.open(model, settings);
  }

  @Override
  public void close() {
    coppice.close();
  }
}
