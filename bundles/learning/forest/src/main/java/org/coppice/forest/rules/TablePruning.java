package org.coppice.forest.rules;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.coppice.api.Settings;
import org.coppice.api.corpus.AlignedPair;
import org.coppice.api.corpus.Links;
import org.coppice.api.grammar.Rule;
import org.coppice.api.pipeline.Artefact;
import org.coppice.api.pipeline.ModelView;
import org.coppice.core.grammar.Bispans;
import org.coppice.core.grammar.MinimalTree;

/**
 * Which composed rules extraction dropped as too rare. Leave-one-out must drop those too that fall
 * below that bar without the pair at hand.
 *
 * @param minComposedPairs how many pairs must give a composed rule
 * @param prunedGaps from how many gaps on that holds
 */
public record TablePruning(int minComposedPairs, int prunedGaps) {
  /** A table that has every rule that any pair gave. */
  public static final TablePruning NONE = new TablePruning(1, 0);

  /** What the settings of a model's extractor say. */
  public static TablePruning of(ModelView model) {
    var settings =
        model.find(Artefact.EXTRACTOR).map(Artefact::settings).orElse(Settings.NONE).values();
    return new TablePruning(
        Integer.parseInt(settings.getOrDefault("min-composed-pairs", "1")),
        Integer.parseInt(settings.getOrDefault("pruned-gaps", "0")));
  }

  /** Whether a rule would have been dropped if one pair fewer had given it. */
  boolean dropsWithOneFewer(Rule rule) {
    return rule.kind() == Rule.Kind.EXTRACTED
        && rule.counts().pairs() == minComposedPairs
        && rule.arity() >= prunedGaps
        && isComposed(rule);
  }

  /** Whether a smaller rule could be cut out of this one. */
  private static boolean isComposed(Rule rule) {
    int[] source = rule.source();
    IntArrayList links = new IntArrayList();
    for (int link = 0; link < rule.links().size(); link++) {
      links.add(Links.pack(rule.links().source(link), rule.links().target(link)));
    }
    IntArrayList target = IntArrayList.wrap(rule.target());
    for (int symbol = 0, gap = 0; symbol < source.length; symbol++) {
      if (Rule.isGap(source[symbol])) {
        links.add(Links.pack(symbol, target.indexOf(Rule.gap(gap++))));
      }
    }
    AlignedPair sides = new AlignedPair(source, rule.target(), Links.of(links.toIntArray()));
    return MinimalTree.of(new Bispans(sides)).gaps().stream()
        .anyMatch(part -> part.sourceLength() > 1 || !Rule.isGap(source[part.sourceStart()]));
  }
}
