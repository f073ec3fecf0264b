package org.coppice.formats.resource;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.coppice.api.corpus.Usage;
import org.coppice.core.plural.PluralCategories;
import org.jspecify.annotations.Nullable;

/**
 * An entry that the translated file should have.
 *
 * @param source the entry that it is translated from
 * @param form its plural form, which may be another than the source's
 * @param place the index of the source's child that it stands in place of, or -1 if it is extra
 */
record Wanted(Entry source, String key, Entry.@Nullable Form form, int place) {
  /** Works out a group's entries in another language. */
  static final class Finder {
    private final PluralCategories cardinals;
    private final PluralCategories ordinals;

    Finder(@Nullable String from, @Nullable String to) {
      cardinals = new PluralCategories(from, to, false);
      ordinals = new PluralCategories(from, to, true);
    }

    PluralCategories categories(Entry.Form form) {
      return form.ordinal() ? ordinals : cardinals;
    }

    /** The group's children, with the target's plural forms for the source's. */
    List<Wanted> in(Entry group) {
      Map<String, Map<String, Integer>> sets = new HashMap<>();
      for (int i = 0; i < group.children.size(); i++) {
        Entry.Form form = group.children.get(i).form;
        if (form != null) {
          sets.computeIfAbsent(form.stem(), stem -> new LinkedHashMap<>()).put(form.category(), i);
        }
      }
      List<Wanted> wanted = new ArrayList<>();
      for (int i = 0; i < group.children.size(); i++) {
        Entry child = group.children.get(i);
        Entry.Form form = child.form;
        if (form == null) {
          wanted.add(new Wanted(child, child.key, null, i));
          continue;
        }
        Map<String, Integer> held = sets.getOrDefault(form.stem(), Map.of());
        Map<String, String> texts = new HashMap<>();
        held.forEach((category, at) -> texts.put(category, group.children.get(at).text()));
        List<String> needed = categories(form).replacing(held.keySet());
        // Rails and i18next take "zero" for 0 in every language.
        if (form.category().equals("zero")) {
          wanted.add(new Wanted(child, child.key, form, i));
          continue;
        }
        for (String category : needed) {
          if (category.equals(form.category())
              || (form.category().equals(PluralCategories.OTHER) && !held.containsKey(category))) {
            Entry source =
                group.children.get(
                    held.getOrDefault(categories(form).sourceOf(category, texts), i));
            wanted.add(
                new Wanted(
                    source,
                    form.stem() + category,
                    new Entry.Form(form.stem(), category, form.ordinal()),
                    held.containsKey(category) ? i : -1));
          }
        }
      }
      return wanted;
    }
  }

  /** The keys from the root down to this one. A plural form's is its set's. */
  String context(String outer) {
    String own = form == null ? key : form.stem().replaceFirst("_$", "");
    return outer.isEmpty() || own.isEmpty() ? outer + own : outer + "." + own;
  }

  Usage usage(String outer) {
    return new Usage(context(outer), form == null || form.ordinal() ? "" : form.category(), 0);
  }
}
