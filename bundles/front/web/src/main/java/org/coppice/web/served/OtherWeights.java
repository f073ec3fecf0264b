package org.coppice.web.served;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.coppice.api.Settings;
import org.coppice.api.translate.OpenTranslator;
import org.coppice.api.translate.Request;
import org.coppice.api.translate.Translation;
import org.coppice.api.translate.Translators;
import org.jspecify.annotations.Nullable;

/**
 * Translates with another weight set than a model is served with. Each takes the memory of a whole
 * translator, so only the latest stays open, and its callers take turns. Thread-safe.
 */
final class OtherWeights implements AutoCloseable {
  private final Translators translators;
  private final Path folder;
  private final Settings settings;
  private @Nullable OpenTranslator open;
  private String openName = "";

  OtherWeights(Translators translators, Path folder, Settings settings) {
    this.translators = translators;
    this.folder = folder;
    this.settings = settings;
  }

  OpenTranslator open(String weights) throws IOException {
    return translators.open(folder, settings.with("weights", weights));
  }

  synchronized List<Translation> translate(String weights, Request request) throws IOException {
    if (open == null || !openName.equals(weights)) {
      close();
      open = open(weights);
      openName = weights;
    }
    return open.translate(request);
  }

  @Override
  public synchronized void close() {
    if (open != null) {
      open.close();
      open = null;
    }
  }
}
