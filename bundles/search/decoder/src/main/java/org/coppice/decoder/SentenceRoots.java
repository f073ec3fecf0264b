package org.coppice.decoder;

import java.util.ArrayList;
import java.util.List;
import org.coppice.api.corpus.Links;
import org.coppice.api.grammar.Rule;
import org.coppice.api.grammar.RuleTable;
import org.coppice.core.features.SoftSyntax;
import org.jspecify.annotations.Nullable;

/** A table's rules, if it has any, that score a label as the root of a whole sentence. */
final class SentenceRoots {
  private record Root(int label, RuleList rule) {}

  private final List<Root> roots = new ArrayList<>();

  SentenceRoots(RuleTable table, RuleRanker ranker) {
    if (!SoftSyntax.hasAnyLabel(table.schema().labels())) {
      return;
    }
    int[] side = SoftSyntax.sentenceSide();
    for (Rule stored : table.cursor().rules(side, side.length, Integer.MAX_VALUE)) {
      // Glue adds the sentence's markers.
      Rule unary =
          new Rule(
              stored.kind(),
              stored.label(),
              new int[] {Rule.GAP},
              new int[] {Rule.gap(0)},
              stored.gapLabels(),
              Links.NONE,
              stored.scores(),
              stored.counts(),
              stored.tree());
      roots.add(new Root(stored.gapLabels()[0], ranker.rankAll(List.of(unary))));
    }
  }

  /** Gives the pruner a cube for each root that the sentence's cell has, and says if it had any. */
  boolean addCubes(@Nullable Cell sentence, CubePruner pruner) {
    for (Root root : roots) {
      Beam phrases = sentence == null ? null : sentence.byLabel()[root.label];
      if (phrases != null) {
        pruner.add(new Cube(root.rule, new Beam[] {phrases}, 0));
      }
    }
    return !pruner.isEmpty();
  }
}
