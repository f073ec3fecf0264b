package org.coppice.web.served;

import java.util.List;
import org.coppice.api.translate.Match;
import org.coppice.api.translate.Request;
import org.coppice.api.translate.Translation;
import org.coppice.api.translate.Translator;
import org.coppice.web.monitor.Metrics;

/** A translator that reports each of its translations to the metrics. */
record CountedTranslator(String model, Translator translator, Metrics metrics)
    implements Translator {
  @Override
  public String sourceLanguage() {
    return translator.sourceLanguage();
  }

  @Override
  public String targetLanguage() {
    return translator.targetLanguage();
  }

  @Override
  public List<Translation> translate(Request request) {
    List<Translation> translations = translator.translate(request);
    metrics.translated(model, request.text(), translations.get(0).origin());
    return translations;
  }

  @Override
  public List<Match> matches(Request request) {
    return translator.matches(request);
  }
}
