package org.coppice.translator;

import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;
import org.coppice.api.corpus.Links;
import org.coppice.api.translate.Explanation;
import org.coppice.core.text.Placeable;
import org.coppice.core.text.Placeables;

/**
 * Two {@code %s} that have changed places look the same, but print each other's values. Only a
 * translation's word links show it.
 */
public final class ArgumentOrder {
  private ArgumentOrder() {}

  /** Whether a text has the same sequential placeholder twice. */
  public static boolean isAtRisk(String text) {
    List<String> placeholders = sequential(text);
    return new HashSet<>(placeholders).size() < placeholders.size();
  }

  /** Whether no two links between sequential placeholders cross. */
  public static boolean isKept(Explanation translation) {
    Links links = translation.links();
    int[] order =
        IntStream.range(0, links.size())
            .filter(link -> !sequential(translation.source().get(links.source(link))).isEmpty())
            .filter(link -> !sequential(translation.target().get(links.target(link))).isEmpty())
            .map(links::target)
            .toArray();
    return IntStream.range(1, order.length).allMatch(i -> order[i - 1] <= order[i]);
  }

  private static List<String> sequential(String text) {
    return Placeables.in(text).stream()
        .filter(found -> found.kind() == Placeable.Kind.SEQUENTIAL)
        .map(Placeable::text)
        .toList();
  }
}
