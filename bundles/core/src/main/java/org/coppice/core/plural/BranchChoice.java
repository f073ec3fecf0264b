package org.coppice.core.plural;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.coppice.api.corpus.Usage;
import org.jspecify.annotations.Nullable;

/** Decides which branches a translated choice has, and which source branch each comes from. */
record BranchChoice(@Nullable String from, @Nullable String to) {
  List<String> selectors(Piece.Choice choice) {
    Set<String> held = choice.branches().keySet();
    if (!choice.isPlural() || to == null) {
      return List.copyOf(held);
    }
    List<String> needed = categories(choice).replacing(held);
    return Stream.concat(
            held.stream().filter(selector -> selector.startsWith("=")), needed.stream())
        .distinct()
        // "=1" often stands in for "one", which then is needed only if it takes other numbers too.
        .filter(
            selector -> held.contains(selector) || !categories(choice).isCoveredBy(selector, held))
        .toList();
  }

  Optional<List<Piece>> source(Piece.Choice choice, String selector) {
    if (!choice.isPlural() || to == null || !PluralCategories.ALL.contains(selector)) {
      return Optional.ofNullable(choice.branches().get(selector));
    }
    Map<String, List<Piece>> branches = new HashMap<>(choice.branches());
    Optional.ofNullable(branches.get("=1")).ifPresent(one -> branches.putIfAbsent("one", one));
    Map<String, String> forms = new HashMap<>();
    branches.forEach((category, branch) -> forms.put(category, new Branch(branch).text()));
    return Optional.ofNullable(branches.get(categories(choice).sourceOf(selector, forms)));
  }

  static Usage usage(Usage outer, Piece.Choice choice, String selector) {
    return choice.type().equals("plural") && PluralCategories.ALL.contains(selector)
        ? outer.withPlural(selector)
        : outer;
  }

  private PluralCategories categories(Piece.Choice choice) {
    return new PluralCategories(from, to, choice.type().equals("selectordinal"));
  }
}
