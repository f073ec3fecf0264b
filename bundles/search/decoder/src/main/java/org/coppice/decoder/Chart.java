package org.coppice.decoder;

import java.util.List;
import org.coppice.api.decode.Hypothesis;
import org.coppice.api.decode.Query;
import org.coppice.api.model.Model;
import org.coppice.api.model.Weights;
import org.coppice.core.features.SoftSyntax;
import org.coppice.core.model.Glue;
import org.jspecify.annotations.Nullable;

/**
 * Decodes one sentence after another (Chiang 2007, section 5). First it fills a cell for the short
 * spans, and then it glues cells from left to right. It belongs to one thread.
 */
final class Chart {
  private static final Beam[] NO_GAPS = {};
  private static final int NO_GOAL = -1;

  private final Items items;
  private final ContextScorer contexts;
  private final ItemScorer scorer;
  private final CubePruner pruner;
  private final CoarsePass coarsePass;
  private final SpanFiller filler;
  private final Finalists finalists;
  private final RuleList glueStart;
  private final RuleList glueAppend;
  private final RuleList glueEnd;
  private final RuleList glueWhole;
  private final int[] topLabels;
  private final SentenceRoots roots;
  private final int beam;

  Chart(Model model, Weights weights, SearchOptions options, RuleCache cache) {
    TargetModels targetModels = new TargetModels(model, weights);
    RuleRanker ranker = new RuleRanker(model, weights, targetModels, options.tableLimit());
    List<String> labels = model.table().schema().labels();
    this.items = new Items(targetModels.count());
    this.contexts = new ContextScorer(model, weights);
    this.scorer = new ItemScorer(contexts, targetModels, items);
    this.pruner = new CubePruner(items, scorer, labels.size() > 1);
    this.finalists = new Finalists(model, weights, options, targetModels);
    this.glueStart = ranker.rankAll(List.of(Glue.START));
    this.glueAppend = ranker.rankAll(List.of(Glue.APPEND));
    this.glueEnd = ranker.rankAll(List.of(Glue.END));
    this.glueWhole = ranker.rankAll(List.of(Glue.WHOLE));
    // What the coarse pass cannot see is mostly the target models' doing.
    float tolerance = (float) (targetModels.totalWeight() / options.taper());
    this.coarsePass = new CoarsePass(options.beam(), glueAppend.optimisticScore(), tolerance);
    this.filler =
        new SpanFiller(
            new RuleMatcher(new GrammarTrie(model, ranker, options, cache), contexts),
            contexts,
            new SyntheticRules(model.table(), ranker),
            coarsePass,
            pruner,
            items,
            options,
            Math.max(1, labels.size()),
            SoftSyntax.hasAnyLabel(labels));
    this.roots = new SentenceRoots(model.table(), ranker);
    this.beam = options.beam();
    this.topLabels =
        options.topLabels().stream()
            .mapToInt(labels::indexOf)
            .filter(label -> label >= 0)
            .distinct()
            .toArray();
  }

  List<Hypothesis> decode(Query query) {
    contexts.start(query.words());
    int goal = glue(filler.fill(new SourceSentence(query)));
    List<Hypothesis> hypotheses = finalists.best(items, goal, query);
    items.clear();
    return hypotheses;
  }

  /** The goal node, whose edges are the whole sentence's translations. */
  private int glue(@Nullable ChartSpan[][] spans) {
    int length = spans.length - 1;
    ChartSpan sentence = length > 0 ? spans[length][0] : null;
    Cell whole = sentence == null ? null : sentence.cell;
    if (roots.addCubes(whole, pruner)) {
      // Glue would escape the scores of the tree's top, so here it is the last resort.
      return endSentence(glueWhole, items.beam(pruner.prune(beam), length), NO_GOAL);
    }
    @Nullable Beam[] prefixes = new Beam[spans.length];
    pruner.add(new Cube(glueStart, NO_GAPS, 0));
    Beam last = items.beam(pruner.prune(1), 0);
    prefixes[0] = last;
    for (int end = 1; end < spans.length; end++) {
      for (int split = 0; split < end; split++) {
        Beam prefix = prefixes[split];
        ChartSpan span = spans[end][split];
        if (prefix != null && span != null && span.cell != null && coarsePass.keepsGluing(span)) {
          pruner.add(new Cube(glueAppend, new Beam[] {prefix, span.cell.all()}, 0));
        }
      }
      if (!pruner.isEmpty()) {
        last = items.beam(pruner.prune(coarsePass.gluePops(end)), end);
        prefixes[end] = last;
      }
    }
    int goal = endSentence(glueEnd, last, NO_GOAL);
    for (int i = 0; whole != null && i < topLabels.length; i++) {
      Beam phrases = whole.byLabel()[topLabels[i]];
      goal = phrases == null ? goal : endSentence(glueWhole, phrases, goal);
    }
    return goal;
  }

  private int endSentence(RuleList rule, Beam sentences, int goalSoFar) {
    Cube cube = new Cube(rule, new Beam[] {sentences}, 0);
    int item = items.addCorner(cube);
    float ruleScore = scorer.ruleScore(cube, item);
    scorer.score(cube, item, ruleScore);
    int goal = goalSoFar == NO_GOAL ? item : items.merge(goalSoFar, item);
    for (int rank = 1; rank < sentences.size(); rank++) {
      item = items.addNeighbour(cube, item, 1);
      scorer.score(cube, item, ruleScore);
      goal = items.merge(goal, item);
    }
    return goal;
  }
}
