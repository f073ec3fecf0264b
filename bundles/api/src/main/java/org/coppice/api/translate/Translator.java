package org.coppice.api.translate;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Service: translates with one model. Thread-safe.
 *
 * <p>A configuration of the factory {@value #FACTORY_PID} publishes one, with its languages as
 * service properties. A request always sees one whole model, even while that is being replaced.
 */
@ProviderType
public interface Translator {
  /** The Configuration Admin factory. Its property {@code model} names a model folder. */
  String FACTORY_PID = "org.coppice.translator";

  /** The service property with the source language's tag. */
  String SOURCE_LANGUAGE = "source.language";

  /** The service property with the target language's tag. */
  String TARGET_LANGUAGE = "target.language";

  /** The BCP 47 tag of the source language, or {@code und}. */
  String sourceLanguage();

  /** The BCP 47 tag of the target language, or {@code und}. */
  String targetLanguage();

  /** The best translation of one line. */
  default String translate(String line) {
    return translate(Request.of(line)).get(0).text();
  }

  /** The best translations, best first: at least one, and at most as many as were asked for. */
  List<Translation> translate(Request request);

  /**
   * A text in pieces that may be translated apart, and that add up to it: its sentences, each with
   * the white space that follows. Those within one pair of tags or quotes stay together.
   */
  default List<String> sentences(String text) {
    return DefaultSentences.of(text, sourceLanguage());
  }

  /**
   * The entries of the model's memory that are most like a text, the closest first: perhaps none,
   * and at most as many as were asked for.
   */
  default List<Match> matches(Request request) {
    return List.of();
  }
}
