package org.coppice.api.syntax;

import java.io.IOException;
import java.util.List;
import org.coppice.api.Settings;
import org.osgi.annotation.versioning.ConsumerType;

/** Service: finds the phrase structure of sentences. Thread-safe. */
@ConsumerType
public interface TreeParser {
  /** A parser that is ready for one language. Thread-safe. */
  @ConsumerType
  @FunctionalInterface
  interface Parser {
    /** A tree whose leaves are these tokens, or {@link Tree#EMPTY} if there is no parse. */
    Tree parse(List<String> tokens);
  }

  /**
   * Loads the model for a language.
   *
   * @param language a BCP 47 tag, or {@code und}
   * @throws org.coppice.api.CoppiceException if there is no such model; it says how to add one
   */
  Parser open(String language, Settings settings) throws IOException;
}
