package org.coppice.api.text;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.osgi.annotation.versioning.ConsumerType;

/** Turns the text of one language into tokens, and back. Immutable and thread-safe. */
@ConsumerType
public interface TextCodec {
  /** The tokens of a line, in their natural case. None is empty or holds ASCII white space. */
  List<String> tokenize(String line);

  /**
   * The tokens of a line to translate. Where a token is not {@code known}, another spelling that is
   * may stand in for it.
   */
  default List<String> tokenize(String line, Predicate<String> known) {
    return tokenize(line);
  }

  /** The tokens of a phrase from within a sentence, such as a glossary's term. Its case is kept. */
  default List<String> tokenizePhrase(String phrase) {
    return tokenize(phrase);
  }

  /** The characters that a token stands for, without any marks that the codec has added. */
  default String text(String token) {
    return token;
  }

  /**
   * Joins and recases tokens.
   *
   * @param source the line that they translate, whose initial capital the result follows
   */
  String detokenize(List<String> tokens, String source);

  /** The sentences of a paragraph, each with the white space that follows it. */
  default List<String> sentences(String paragraph) {
    return List.of(paragraph);
  }

  /** The libraries that cut its training text, by name, with their versions at that time. */
  default Map<String, String> libraries() {
    return Map.of();
  }
}
