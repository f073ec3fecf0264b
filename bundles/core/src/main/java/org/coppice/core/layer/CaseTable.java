package org.coppice.core.layer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;

/**
 * A {@link Casing} as it is learned and stored.
 *
 * @param usual the usual form of each word, sorted
 * @param rivals the other forms that are common, sorted
 */
record CaseTable(boolean capitalizesNouns, List<String> usual, List<String> rivals) {
  Casing casing(Locale locale) {
    Map<String, String> forms = new HashMap<>();
    usual.forEach(form -> forms.put(Casing.fold(form, locale), form));
    return new Casing(
        locale, capitalizesNouns, word -> forms.get(Casing.fold(word, locale)), Set.copyOf(rivals));
  }

  /** Counts the forms of words, as a truecaser does (Lita et al. 2003, their unigram baseline). */
  static final class Counter {
    /** A form that may owe its capital to its place only counts where there is no other. */
    private static final double WEAK = 1e-6;

    private static final double RIVAL_SHARE = 0.25;
    private static final int RIVAL_COUNT = 3;
    private static final double NOUN_SHARE = 0.2;

    private final Map<String, Double> counts = new HashMap<>();
    private long inner;
    private long innerCapitalized;

    void add(String text) {
      List<MatchResult> words = Casing.WORD.matcher(text).results().toList();
      boolean prose = words.stream().anyMatch(word -> CasePattern.isMajorAndSmall(word.group()));
      boolean allCaps = Casing.isUpper(text);
      for (MatchResult word : words) {
        String form = word.group();
        boolean capitalized = Casing.isCapitalized(form) || form.length() == 1;
        boolean within = prose && !CasePattern.startsSentence(text, word.start());
        if (form.chars().anyMatch(Character::isLetter)) {
          boolean telling = Casing.isLower(form) || (capitalized ? within : !allCaps);
          counts.merge(form, telling ? 1 : WEAK, Double::sum);
          inner += within ? 1 : 0;
          innerCapitalized += within && Casing.isCapitalized(form) ? 1 : 0;
        }
      }
    }

    CaseTable table(Locale locale) {
      Map<String, List<String>> words = new HashMap<>();
      for (String form : counts.keySet()) {
        words.computeIfAbsent(Casing.fold(form, locale), key -> new ArrayList<>()).add(form);
      }
      List<String> usual = new ArrayList<>();
      List<String> rivals = new ArrayList<>();
      for (List<String> forms : words.values()) {
        forms.sort(Comparator.comparingDouble(this::count).thenComparing(form -> form).reversed());
        usual.add(forms.get(0));
        double least = Math.max(RIVAL_COUNT, RIVAL_SHARE * count(forms.get(0)));
        forms.stream().skip(1).filter(form -> count(form) >= least).forEach(rivals::add);
      }
      Collections.sort(usual);
      Collections.sort(rivals);
      return new CaseTable(innerCapitalized > NOUN_SHARE * inner, usual, rivals);
    }

    private double count(String form) {
      return counts.getOrDefault(form, 0.0);
    }
  }
}
