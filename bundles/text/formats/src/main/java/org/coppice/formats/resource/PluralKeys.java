package org.coppice.formats.resource;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coppice.core.plural.PluralCategories;

/** Finds the plural forms among a map's keys. */
final class PluralKeys {
  private static final Pattern SUFFIXED =
      Pattern.compile("(?s)(.+_)(" + String.join("|", PluralCategories.ALL) + ")");

  private PluralKeys() {}

  /** Rails has a map of categories alone, and i18next keys such as item_one and item_other. */
  static void mark(Entry map) {
    boolean bare =
        map.children.stream().allMatch(child -> PluralCategories.ALL.contains(child.key));
    Map<String, Map<String, Entry>> sets = new HashMap<>();
    for (Entry child : map.children) {
      Matcher key = SUFFIXED.matcher(child.key);
      if (child.nameEnd > 0 && !child.text().isBlank() && (bare || key.matches())) {
        sets.computeIfAbsent(bare ? "" : key.group(1), stem -> new HashMap<>())
            .put(bare ? child.key : key.group(2), child);
      }
    }
    sets.forEach(
        (stem, forms) -> {
          if (forms.size() > 1 && forms.containsKey(PluralCategories.OTHER)) {
            forms.forEach((category, entry) -> setForm(entry, stem, category));
          }
        });
  }

  static void setForm(Entry entry, String stem, String category) {
    entry.form = new Entry.Form(stem, category, stem.endsWith("_ordinal_"));
    entry.kind = Entry.Kind.TEXT;
  }
}
