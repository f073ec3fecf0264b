package org.coppice.core.plural;

import com.ibm.icu.text.PluralRules;
import com.ibm.icu.util.ULocale;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coppice.core.text.Placeable;
import org.coppice.core.text.Placeables;
import org.jspecify.annotations.Nullable;

/**
 * The plural forms that a translation needs, and the source form that each is translated from (UTS
 * 35, part 3, section 5). If CLDR lacks the target language, the forms stay as they are.
 */
public final class PluralCategories {
  /** The category that every language has. */
  public static final String OTHER = "other";

  /** All categories, in CLDR's order. */
  public static final List<String> ALL = List.of("zero", "one", "two", "few", "many", OTHER);

  private static final int LARGEST_SAMPLE = 200;
  private static final Set<String> KNOWN =
      Stream.of(PluralRules.getAvailableULocales())
          .map(ULocale::getLanguage)
          .collect(Collectors.toSet());

  private final PluralRules source;

  /** The small whole numbers of each of the target's categories, with 0 last. */
  private final Map<String, List<Integer>> numbers = new LinkedHashMap<>();

  private final boolean changes;

  /** The categories of counts, or else of ranks such as "2nd". */
  public PluralCategories(
      @Nullable String sourceLanguage, @Nullable String targetLanguage, boolean ordinal) {
    ULocale from = locale(sourceLanguage == null ? "en" : sourceLanguage);
    ULocale to = locale(targetLanguage == null ? "und" : targetLanguage);
    PluralRules.PluralType type =
        ordinal ? PluralRules.PluralType.ORDINAL : PluralRules.PluralType.CARDINAL;
    source = PluralRules.forLocale(from, type);
    PluralRules target = PluralRules.forLocale(to, type);
    changes =
        targetLanguage != null
            && KNOWN.contains(to.getLanguage())
            && !to.getLanguage().equals(from.getLanguage());
    Map<String, List<Integer>> taken =
        Stream.concat(IntStream.rangeClosed(1, LARGEST_SAMPLE).boxed(), Stream.of(0))
            .collect(Collectors.groupingBy(n -> target.select(n)));
    ALL.stream()
        .filter(target.getKeywords()::contains)
        .forEach(category -> numbers.put(category, taken.getOrDefault(category, List.of())));
  }

  private static ULocale locale(String tag) {
    return ULocale.forLanguageTag(tag.replace('_', '-'));
  }

  /** The categories of the translation of a message that has these. */
  public List<String> replacing(Collection<String> held) {
    return List.copyOf(changes ? numbers.keySet() : held);
  }

  /** Whether some small whole number takes a category, and not only fractions or millions. */
  public boolean isCommon(String category) {
    return !numbers.getOrDefault(category, List.of()).isEmpty();
  }

  /** Whether exact selectors, such as "=1", take every number of a category. */
  boolean isCoveredBy(String category, Set<String> selectors) {
    return isCommon(category)
        && numbers.getOrDefault(category, List.of()).stream()
            .allMatch(n -> selectors.contains("=" + n));
  }

  /**
   * The source form to translate a category from. "One file" cannot serve Russian's "one", which 21
   * takes too, so a form that lacks a placeholder of "other" serves only a single number.
   *
   * @param forms the source's text for each of its categories, which include "other"
   */
  public String sourceOf(String category, Map<String, String> forms) {
    if (!changes) {
      return category;
    }
    List<Integer> served = numbers.getOrDefault(category, List.of());
    String form = served.isEmpty() || category.equals(OTHER) ? OTHER : source.select(served.get(0));
    String text = forms.get(form);
    return text != null
            && (served.size() == 1
                || placeholders(text) >= placeholders(forms.getOrDefault(OTHER, "")))
        ? form
        : OTHER;
  }

  private static long placeholders(String text) {
    return Placeables.in(text).stream()
        .filter(
            found ->
                found.kind() == Placeable.Kind.NAMED || found.kind() == Placeable.Kind.SEQUENTIAL)
        .count();
  }
}
