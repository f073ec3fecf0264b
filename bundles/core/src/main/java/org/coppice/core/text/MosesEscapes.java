package org.coppice.core.text;

import java.util.List;
import java.util.stream.IntStream;
import org.coppice.api.text.Vocabulary;

/** The escapes of Moses's tokenizer, such as &amp;apos; and &amp;#124;. */
public final class MosesEscapes {
  private static final String SPECIAL = "&|<>'\"[]";
  private static final List<String> ESCAPES =
      List.of("&amp;", "&#124;", "&lt;", "&gt;", "&apos;", "&quot;", "&#91;", "&#93;");

  private MosesEscapes() {}

  /** Escapes every special character. {@link #unescape} undoes it. */
  public static String escape(String word) {
    return escape(word, false);
  }

  /** Replaces each escape by its character. */
  public static String unescape(String word) {
    if (word.indexOf('&') < 0) {
      return word;
    }
    StringBuilder plain = new StringBuilder();
    for (int i = 0; i < word.length(); ) {
      int escape = escapeAt(word, i);
      plain.append(escape < 0 ? word.charAt(i) : SPECIAL.charAt(escape));
      i += escape < 0 ? 1 : ESCAPES.get(escape).length();
    }
    return plain.toString();
  }

  /** Whether any word holds an escape. */
  public static boolean occurIn(Vocabulary words) {
    return IntStream.range(Vocabulary.FIRST_WORD, words.size())
        .mapToObj(words::word)
        .anyMatch(word -> !unescape(word).equals(word));
  }

  /**
   * The same words under the same ids, spelt for another toolkit.
   *
   * @param escaped whether to leave alone the escapes that the words hold. That is not done if two
   *     words would then be spelt alike
   */
  public static Vocabulary spell(Vocabulary words, boolean escaped) {
    WordList spelt = new WordList();
    for (int id = Vocabulary.FIRST_WORD; id < words.size(); id++) {
      if (spelt.add(escape(words.word(id), escaped)) != id) {
        return spell(words, false);
      }
    }
    return spelt;
  }

  private static String escape(String word, boolean keepEscapes) {
    StringBuilder escaped = new StringBuilder();
    for (int i = 0; i < word.length(); i++) {
      int special = SPECIAL.indexOf(word.charAt(i));
      if (special < 0 || (keepEscapes && escapeAt(word, i) >= 0)) {
        escaped.append(word.charAt(i));
      } else {
        escaped.append(ESCAPES.get(special));
      }
    }
    return escaped.length() == word.length() ? word : escaped.toString();
  }

  private static int escapeAt(String word, int position) {
    for (int i = 0; word.charAt(position) == '&' && i < ESCAPES.size(); i++) {
      if (word.startsWith(ESCAPES.get(i), position)) {
        return i;
      }
    }
    return -1;
  }
}
