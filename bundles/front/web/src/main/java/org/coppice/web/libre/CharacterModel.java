package org.coppice.web.libre;

import com.ibm.icu.lang.UScript;
import com.ibm.icu.util.ULocale;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * How one language is spelt: a trigram model of letters with Witten-Bell smoothing. With no text to
 * learn from, it knows only the language's scripts. Immutable.
 */
final class CharacterModel {
  private static final int ORDER = 3;
  private static final double UNSEEN_LETTER = 1e-5;

  /** Less likely than a language that fits, and likelier than one that does not. */
  private static final double IN_SCRIPT = 0.04;

  private static final Pattern NOT_LETTERS = Pattern.compile("[^\\p{L}\\p{M}]+");

  /**
   * How well a text fits.
   *
   * @param familiar the share of its letters, from 0 to 1, that look like this language's
   */
  record Fit(double logProbability, double familiar) {}

  /** What has followed one context. */
  private static final class Followers {
    private final Map<Character, Integer> counts = new HashMap<>();
    private int total;
  }

  private final Map<String, Followers> contexts = new HashMap<>();
  private final int[] scripts;

  CharacterModel(String tag, List<String> sentences) {
    int[] known = UScript.getCode(ULocale.forLanguageTag(tag.replace('_', '-')));
    scripts = known == null ? new int[0] : known;
    for (String sentence : sentences) {
      String letters = letters(sentence);
      for (int at = 1; at < letters.length(); at++) {
        for (int from = at; from > at - ORDER && from >= 0; from--) {
          Followers followers =
              contexts.computeIfAbsent(letters.substring(from, at), unused -> new Followers());
          followers.counts.merge(letters.charAt(at), 1, Integer::sum);
          followers.total++;
        }
      }
    }
  }

  /** Lower-case words between single spaces. A tokeniser's spaces in Japanese or Chinese go. */
  private static String letters(String text) {
    String normal = Normalizer.normalize(text, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    return NOT_LETTERS
        .matcher(" " + normal + " ")
        .replaceAll(" ")
        .replaceAll("(?<=[\\u3040-\\u9FFF]) (?=.)", "");
  }

  Fit fit(String text) {
    String letters = letters(text);
    double logProbability = 0;
    double familiar = 0;
    for (int at = 1; at < letters.length(); at++) {
      char letter = letters.charAt(at);
      boolean inScript =
          letter == ' ' || Arrays.stream(scripts).anyMatch(code -> UScript.hasScript(letter, code));
      double probability = inScript && contexts.isEmpty() ? IN_SCRIPT : UNSEEN_LETTER;
      double seen = inScript ? 0.5 : 0;
      for (int from = at; from > at - ORDER && from >= 0; from--) {
        Followers followers = contexts.get(letters.substring(from, at));
        if (followers != null) {
          int count = followers.counts.getOrDefault(letter, 0);
          int kinds = followers.counts.size();
          probability = (count + kinds * probability) / (followers.total + kinds);
          seen = count > 0 && (from == 0 || from == at - ORDER + 1) ? 1 : seen;
        }
      }
      logProbability += Math.log(probability);
      familiar += seen;
    }
    return new Fit(logProbability, familiar / Math.max(1, letters.length() - 1));
  }
}
