package org.coppice.signs.source;

import java.util.stream.Collectors;
import org.coppice.core.text.Tokens;

/** Writes the entries of a word class, which is a grammar's definitions joined by plus signs. */
final class WordClass {
  private WordClass() {}

  /** The lexical entry of a lemma, which may have several words. */
  static String entry(String wordClass, String lemma) {
    return "[@%s, %s] -> %s"
        .formatted(
            wordClass.replace("+", ", @"),
            feature(wordClass),
            Tokens.split(lemma).stream().map(WordClass::quote).collect(Collectors.joining(" ")));
  }

  /** The feature by which a bilingual lexicon tells a lemma's entries apart. */
  static String feature(String wordClass) {
    return SourceFile.CLASS + "='" + wordClass + "'";
  }

  static String quote(String word) {
    String mark = word.contains("'") ? "\"" : "'";
    return mark + word + mark;
  }
}
