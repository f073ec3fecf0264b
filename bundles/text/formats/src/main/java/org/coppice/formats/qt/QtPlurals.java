package org.coppice.formats.qt;

import java.util.List;
import java.util.Map;
import org.coppice.api.corpus.Usage;
import org.coppice.core.plural.PluralCategories;
import org.coppice.formats.common.Languages;
import org.jspecify.annotations.Nullable;

/** The CLDR category of each of Qt's plural forms. */
final class QtPlurals {
  private static final List<String> ONE_FORM = List.of("other");
  private static final List<String> TWO_FORMS = List.of("one", "other");

  /** Where Qt's table is not CLDR's for whole numbers. */
  private static final Map<String, List<String>> EXCEPTIONS =
      Map.ofEntries(
          Map.entry("fa", ONE_FORM),
          Map.entry("hu", ONE_FORM),
          Map.entry("tr", ONE_FORM),
          Map.entry("vi", ONE_FORM),
          Map.entry("br", TWO_FORMS),
          Map.entry("he", TWO_FORMS),
          Map.entry("ga", List.of("one", "two", "other")),
          Map.entry("mk", List.of("one", "two", "other")),
          Map.entry("lv", List.of("one", "other", "zero")),
          Map.entry("mt", List.of("one", "few", "many", "other")),
          Map.entry("cy", List.of("zero", "one", "two", "many", "other")));

  private QtPlurals() {}

  static List<String> categories(@Nullable String language) {
    if (language == null) {
      return TWO_FORMS;
    }
    PluralCategories rules = new PluralCategories("und", language, false);
    List<String> common = rules.replacing(TWO_FORMS).stream().filter(rules::isCommon).toList();
    return EXCEPTIONS.getOrDefault(Languages.normalize(language).split("-", 2)[0], common);
  }

  /** The usage of one of a message's forms. */
  static Usage usage(QtMessage message, List<String> categories, int form) {
    return !message.isPlural()
        ? message.usage()
        : message
            .usage()
            .withPlural(
                message.forms().size() == categories.size()
                    ? categories.get(form)
                    : Integer.toString(form));
  }
}
