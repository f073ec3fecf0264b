package org.coppice.shell;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.coppice.api.CoppiceException;
import org.coppice.api.pipeline.ModelSnapshot;
import org.coppice.api.translate.Request;
import org.coppice.api.translate.Translation;
import org.coppice.api.translate.Translator;
import org.coppice.core.confidence.ConfidenceModel;

/** Leaves the translations empty whose confidence is below a percentage. Thread-safe. */
record ConfidenceFilter(Translator translator, int least) implements Translator {
  /** Refuses a model that has no estimate, which would let everything through. */
  static void check(ModelSnapshot snapshot, Path model) throws IOException {
    if (!ConfidenceModel.isIn(snapshot)) {
      throw new CoppiceException(
          "%s has no estimate of confidence; train it with the stage `confidence` and at least %d dev pairs, or leave out --min-confidence"
              .formatted(model, ConfidenceModel.FEWEST_EXAMPLES));
    }
  }

  @Override
  public String sourceLanguage() {
    return translator.sourceLanguage();
  }

  @Override
  public String targetLanguage() {
    return translator.targetLanguage();
  }

  /** In a model of several engines, what an engine without an estimate translates is kept. */
  @Override
  public List<Translation> translate(Request request) {
    List<Translation> translations = translator.translate(request);
    if (translations.get(0).quality().confidence().orElse(least) >= least) {
      return translations;
    }

    return List.of(Translation.of(""));
  }
}
