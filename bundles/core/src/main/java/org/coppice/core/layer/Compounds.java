package org.coppice.core.layer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coppice.api.corpus.Links;
import org.jspecify.annotations.Nullable;

/**
 * Joins the nouns that a decoder has left apart, in a language that writes nouns with capitals and
 * compounds as one word (after Stymne and Cancedda 2011). Two nouns are joined if they translate
 * two neighbours in the same order. The first takes the form that it has in the corpus's compounds;
 * a name takes a hyphen. Immutable and thread-safe.
 */
public final class Compounds {
  static final Compounds NONE =
      new Compounds(new CaseTable(false, List.of(), List.of()), Locale.ROOT);

  private static final int SHORTEST_PART = 4;
  private static final int LONGEST_FILLER = 2;

  private final boolean joins;
  private final Locale locale;
  private final Set<String> nouns = new HashSet<>();
  private final Set<String> heads = new HashSet<>();
  private final Map<String, String> modifiers = new HashMap<>();

  Compounds(CaseTable words, Locale locale) {
    this.locale = locale;
    joins = words.capitalizesNouns();
    if (joins) {
      words.usual().stream().filter(Casing::isCapitalized).forEach(nouns::add);
    }
    Map<String, Map<String, Integer>> forms = new HashMap<>();
    for (String noun : nouns) {
      for (int cut = SHORTEST_PART; cut <= noun.length() - SHORTEST_PART; cut++) {
        if (nouns.contains(Casing.capitalize(noun.substring(cut), locale))) {
          String form = noun.substring(0, cut);
          for (String stem : stems(form)) {
            heads.add(Casing.capitalize(noun.substring(cut), locale));
            forms.computeIfAbsent(stem, key -> new TreeMap<>()).merge(form, 1, Integer::sum);
          }
        }
      }
    }
    forms.forEach(
        (stem, counts) ->
            modifiers.put(
                stem, Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey()));
  }

  /** The nouns of which a form may be the first part of a compound: "Sicherheits", "Farb". */
  private List<String> stems(String form) {
    return Stream.concat(
            IntStream.rangeClosed(0, LONGEST_FILLER)
                .mapToObj(cut -> form.substring(0, form.length() - cut)),
            Stream.of(form + "e"))
        .filter(stem -> stem.length() >= SHORTEST_PART && nouns.contains(stem))
        .toList();
  }

  /**
   * The decoder's translation with its compounds joined. Their parts stay words of their own.
   *
   * @param apart whether a word of the source must stay apart from the next, as within a term
   */
  public Wording join(Wording wording, IntPredicate apart) {
    if (!joins) {
      return wording;
    }
    List<String> words = new ArrayList<>();
    List<Range> ranges = Range.locate(wording.targetWords(), wording.text());
    ranges.forEach(range -> words.add(range.of(wording.text())));
    List<String> written = List.copyOf(words);
    List<String> gaps = new ArrayList<>();
    for (int i = 0; i < words.size(); i++) {
      gaps.add(
          wording.text().substring(i == 0 ? 0 : ranges.get(i - 1).end(), ranges.get(i).start()));
      if (i > 0 && gaps.get(i).equals(" ") && isCompound(wording, written, i, apart)) {
        String form = closedForm(written.get(i - 1), written.get(i));
        boolean first = words.get(i - 1).equals(written.get(i - 1));
        gaps.set(i, form == null ? "-" : "");
        if (form != null) {
          words.set(i - 1, first ? form : form.toLowerCase(locale));
          words.set(i, written.get(i).toLowerCase(locale));
        }
      }
    }
    StringBuilder text = new StringBuilder();
    IntStream.range(0, words.size()).forEach(i -> text.append(gaps.get(i)).append(words.get(i)));
    text.append(
        wording.text().substring(ranges.isEmpty() ? 0 : ranges.get(ranges.size() - 1).end()));
    return new Wording(
        wording.source(), text.toString(), wording.sourceWords(), words, wording.links());
  }

  private @Nullable String closedForm(String modifier, String head) {
    if (!nouns.contains(head)) {
      return null;
    }
    String known = modifier + head.toLowerCase(locale);
    return nouns.contains(known) ? modifier : modifiers.get(modifier);
  }

  private boolean isCompound(Wording wording, List<String> words, int head, IntPredicate apart) {
    int[] left = sources(wording.links(), head - 1);
    int[] right = sources(wording.links(), head);
    if (left.length == 0
        || right.length == 0
        || left[left.length - 1] + 1 != right[0]
        || apart.test(right[0] - 1)) {
      return false;
    }
    String first = words.get(head - 1);
    String second = words.get(head);
    // A word that was copied is a name or a loan. Any other must be known from some compound.
    String firstSource = wording.sourceWords().get(right[0] - 1);
    boolean capitalIsPositional =
        head == 1 && Casing.isLower(firstSource) && !nouns.contains(first);
    boolean firstCopied = isCopy(first, firstSource) && !capitalIsPositional;
    boolean secondCopied = isCopy(second, wording.sourceWords().get(right[0]));
    return (modifiers.containsKey(first) && (heads.contains(second) || (secondCopied && head > 1)))
        || (firstCopied && (heads.contains(second) || (secondCopied && nouns.contains(second))));
  }

  private static boolean isCopy(String word, String source) {
    return word.length() > 1
        && Character.isUpperCase(word.charAt(0))
        && word.equalsIgnoreCase(source);
  }

  private static int[] sources(Links links, int target) {
    return IntStream.range(0, links.size())
        .filter(i -> links.target(i) == target)
        .map(links::source)
        .toArray();
  }
}
