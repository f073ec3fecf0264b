package org.coppice.uima;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ServiceLoader;
import org.coppice.api.CoppiceException;
import org.coppice.api.Settings;
import org.coppice.api.translate.OpenTranslator;
import org.coppice.api.translate.Translator;
import org.coppice.api.translate.Translators;
import org.jspecify.annotations.Nullable;

/** A model that an annotator opens itself, outside a framework, through {@code coppice-embed}. */
record OwnModel(OpenTranslator translator, Translators opener) implements Closeable {
  static OwnModel open(Path model) throws IOException {
    Translators opener =
        ServiceLoader.load(Translators.class, OwnModel.class.getClassLoader())
            .findFirst()
            .orElseThrow(
                () ->
                    new CoppiceException(
                        "the parameter model needs coppice-embed on the class path; in an OSGi framework, leave it out and add a configuration of the factory "
                            + Translator.FACTORY_PID));
    try {
      return new OwnModel(opener.open(model, Settings.NONE), opener);
    } catch (IOException | RuntimeException e) {
      stop(opener);
      throw e;
    }
  }

  /** The translator, unless it is for other languages than these. */
  Translator fitting(String source, @Nullable String target) {
    if (Languages.fit(source, translator.sourceLanguage()) == 0
        || (target != null && Languages.fit(target, translator.targetLanguage()) == 0)) {
      throw new CoppiceException(
          "the model translates from %s to %s, not from %s to %s; name another in the parameter model"
              .formatted(
                  translator.sourceLanguage(),
                  translator.targetLanguage(),
                  source,
                  target == null ? translator.targetLanguage() : target));
    }
    return translator;
  }

  @Override
  public void close() throws IOException {
    translator.close();
    stop(opener);
  }

  private static void stop(Translators opener) throws IOException {
    if (opener instanceof Closeable closeable) {
      closeable.close();
    }
  }
}
