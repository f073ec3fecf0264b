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
 * How one language is spelt: a 4-gram model of letters with Witten-Bell smoothing. With no text to
 * learn from, it knows only the language's scripts. Immutable.
 */
final class CharacterModel {
  private static final int ORDER = 4;
  private static final double UNSEEN_LETTER = 1e-5;

  /** A letter of another script, in a language that has it. */
  private static final double STRANGE_LETTER = 1e-3;

  /** Less likely than a language that fits, and likelier than one that does not. */
  private static final double IN_SCRIPT = 0.04;

  /** The share of the letters' own frequencies, so that one foreign name does not decide. */
  private static final double UNIGRAM_SHARE = 0.1;

  /**
   * What context must gain, in nats a letter, for a text to be this language and not a relative.
   */
  private static final double LEAST_GAIN = 0.2;

  private static final Pattern NOT_LETTERS = Pattern.compile("[^\\p{L}\\p{M}]+");

  /**
   * How well a text fits.
   *
   * @param asOther the log probability if it were in another language with these letters
   */
  record Fit(double logProbability, double asOther) {}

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
    double asOther = 0;
    for (int at = 1; at < letters.length(); at++) {
      char letter = letters.charAt(at);
      boolean inScript =
          letter == ' ' || Arrays.stream(scripts).anyMatch(code -> UScript.hasScript(letter, code));
      double probability = inScript && contexts.isEmpty() ? IN_SCRIPT : UNSEEN_LETTER;
      double unigram = probability;
      for (int from = at; from > at - ORDER && from >= 0; from--) {
        Followers followers = contexts.get(letters.substring(from, at));
        if (followers != null) {
          int count = followers.counts.getOrDefault(letter, 0);
          int kinds = followers.counts.size();
          probability = (count + kinds * probability) / (followers.total + kinds);
          unigram = from == at ? probability : unigram;
        }
      }
      logProbability += Math.log((1 - UNIGRAM_SHARE) * probability + UNIGRAM_SHARE * unigram);
      boolean strange = !inScript && unigram <= UNSEEN_LETTER;
      asOther +=
          Math.log(strange ? STRANGE_LETTER : unigram) + (contexts.isEmpty() ? 0 : LEAST_GAIN);
    }
    return new Fit(logProbability, asOther);
  }
}
