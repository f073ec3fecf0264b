package org.coppice.formats.common;

import com.ibm.icu.util.ULocale;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/**
 * Finds the regional variants of a language that can be read together. Variants that are written
 * differently, such as zh-CN and zh-TW or sr and sr@latin, are never mixed.
 */
public final class Variants {
  private Variants() {}

  /**
   * The tags among a file's normalised ones that a user means, the preferred first. A bare language
   * means all of its regions. A region means itself and the bare language, if the file has either.
   */
  public static List<String> of(Object file, String wanted, Collection<String> held) {
    String tag = Languages.normalize(wanted);
    String language = Languages.primary(tag);
    List<String> all = held.stream().filter(one -> Languages.same(one, tag)).toList();
    if (all.size() < 2) {
      return List.of(Languages.resolve(file, wanted, held));
    }
    List<String> alike = all;
    if (all.stream().map(Variants::writing).distinct().count() > 1) {
      alike = all.stream().filter(one -> writing(one).equals(writing(tag))).toList();
      if (alike.isEmpty() || (tag.equals(language) && !all.contains(tag))) {
        throw Languages.ambiguous(file, wanted, all);
      }
    }
    List<String> named = Stream.of(tag, language).distinct().filter(alike::contains).toList();
    return tag.equals(language) || named.isEmpty()
        ? Stream.concat(named.stream(), alike.stream()).distinct().toList()
        : named;
  }

  /** Whether two tags are of one language, in one script and spelling. */
  public static boolean areAlike(String one, String other) {
    return Languages.same(one, other)
        && writing(Languages.normalize(one)).equals(writing(Languages.normalize(other)));
  }

  /** The script, as given or as usual in the region, with any subtag that names a spelling. */
  private static String writing(String tag) {
    String script = ULocale.addLikelySubtags(ULocale.forLanguageTag(tag)).getScript();
    return script + tag.replaceAll("^[a-z]+|-([a-z]{2}|\\d{3}|[a-z]{4})\\b", "");
  }
}
