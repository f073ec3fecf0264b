package org.coppice.decoder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.coppice.api.decode.Derivation;
import org.coppice.api.decode.Hypothesis;
import org.coppice.api.decode.Query;
import org.coppice.api.decode.SpanOption;
import org.coppice.api.model.Model;
import org.coppice.api.model.Weights;
import org.coppice.core.model.DerivationFeatures;
import org.coppice.core.model.Glue;
import org.jspecify.annotations.Nullable;

/**
 * Decodes one sentence after another (Chiang 2007, section 5). First it fills a cell for every
 * short span, and then it glues cells from left to right. It belongs to one thread.
 */
final class Chart {
  private static final Beam[] NO_GAPS = {};
  private static final int NO_GOAL = -1;

  private final Weights weights;
  private final Limits limits;
  private final int labels;
  private final boolean rescores;
  private final Items items;
  private final ItemScorer scorer;
  private final CubePruner pruner;
  private final RuleMatcher matcher;
  private final MadeUpRules madeUp;
  private final DerivationFeatures features;
  private final LabelTrie.Leaf glueStart;
  private final LabelTrie.Leaf glueAppend;
  private final LabelTrie.Leaf glueEnd;
  private final LabelTrie.Leaf glueWhole;
  private final int[] topLabels;

  Chart(Model model, Weights weights, Limits limits, RuleCache cache) {
    RuleRanker ranker = new RuleRanker(model, weights, limits.tableLimit());
    this.weights = weights;
    this.limits = limits;
    this.labels = Math.max(1, model.table().schema().labels().size());
    this.rescores = model.features().readsTranslations();
    this.items = new Items(model.targetModels().size());
    this.scorer = new ItemScorer(model, weights, items);
    this.pruner = new CubePruner(items, scorer, labels > 1);
    this.matcher =
        new RuleMatcher(
            new Grammar(model, ranker, limits, cache),
            new LabelMatcher(pruner, labels > 1, limits.beam()));
    this.madeUp = new MadeUpRules(model.table(), ranker);
    this.features = new DerivationFeatures(model);
    this.glueStart = ranker.rankAll(List.of(Glue.START));
    this.glueAppend = ranker.rankAll(List.of(Glue.APPEND));
    this.glueEnd = ranker.rankAll(List.of(Glue.END));
    this.glueWhole = ranker.rankAll(List.of(Glue.WHOLE));
    this.topLabels =
        limits.topLabels().stream()
            .mapToInt(model.table().schema().labels()::indexOf)
            .filter(label -> label >= 0)
            .distinct()
            .toArray();
  }

  List<Hypothesis> decode(Query query) {
    int[] words = query.words();
    scorer.start(words);
    int goal = glue(parse(new SourceSentence(query)));
    List<Hypothesis> hypotheses = new ArrayList<>();
    int wanted = Math.max(1, query.size());
    KBest lists = new KBest(items, query.distinct() || rescores);
    for (Derivation derivation :
        lists.best(goal, rescores ? Math.max(wanted, limits.rescore()) : wanted)) {
      double[] values = features.of(derivation, words, weights);
      double score = DerivationFeatures.score(values, weights);
      hypotheses.add(new Hypothesis(derivation.words(), score, values, derivation));
    }
    items.clear();
    // The search adds floats, and does not see the features of whole translations.
    hypotheses.sort(Comparator.comparingDouble(Hypothesis::score).reversed());
    return List.copyOf(hypotheses.subList(0, Math.min(wanted, hypotheses.size())));
  }

  /** The cells, by end and then start. */
  private @Nullable Cell[][] parse(SourceSentence sentence) {
    int length = sentence.length();
    @Nullable Cell[][] cells = new Cell[length + 1][];
    Arrays.setAll(cells, Cell[]::new);
    matcher.startSentence();
    for (int start = length - 1; start >= 0; start--) {
      matcher.startAt(start);
      for (int end = start + 1; end <= length; end++) {
        boolean withinReach = end - start <= limits.maxSpan();
        if (withinReach) {
          matcher.advance(end, sentence.matchable(end - 1), cells[end]);
        }
        addMadeUp(sentence, start, end);
        if (!pruner.isEmpty()) {
          Cell cell = fill(end);
          cells[end][start] = cell;
          matcher.finish(cell);
        }
      }
    }
    return cells;
  }

  private void addMadeUp(SourceSentence sentence, int start, int end) {
    if (end == start + 1 && pruner.isEmpty() && !sentence.isForced(start)) {
      pruner.add(new Cube(madeUp.passThrough(sentence.words()[start]), NO_GAPS, start));
    }
    for (SpanOption option : sentence.options()) {
      if (option.start() == start && option.end() == end) {
        pruner.add(new Cube(madeUp.supplied(sentence.words(), option), NO_GAPS, start));
      }
    }
  }

  /** Each round of unary rules builds on the round before, so the hypergraph has no cycle. */
  private Cell fill(int end) {
    int[] nodes = pruner.prune(limits.beam());
    Cell round = Cell.of(items, nodes, end, labels);
    int[] all = nodes;
    for (int depth = 0; depth < limits.unaryDepth(); depth++) {
      matcher.addUnary(round);
      if (pruner.isEmpty()) {
        break;
      }
      nodes = pruner.prune(Math.max(1, limits.beam() >> (depth + 1)));
      round = Cell.of(items, nodes, end, labels);
      all = Arrays.copyOf(all, all.length + nodes.length);
      System.arraycopy(nodes, 0, all, all.length - nodes.length, nodes.length);
    }
    if (all.length == nodes.length) {
      return round;
    }
    Recombiner.sortBestFirst(all, items);
    return Cell.of(items, all, end, labels);
  }

  /** The goal node, whose edges are the whole sentence's translations. */
  private int glue(@Nullable Cell[][] cells) {
    @Nullable Beam[] prefixes = new Beam[cells.length];
    pruner.add(new Cube(glueStart, NO_GAPS, 0));
    Beam last = items.beam(pruner.prune(1), 0);
    prefixes[0] = last;
    for (int end = 1; end < cells.length; end++) {
      for (int split = 0; split < end; split++) {
        Beam prefix = prefixes[split];
        Cell cell = cells[end][split];
        if (prefix != null && cell != null) {
          pruner.add(new Cube(glueAppend, new Beam[] {prefix, cell.all()}, 0));
        }
      }
      if (!pruner.isEmpty()) {
        last = items.beam(pruner.prune(limits.beam()), end);
        prefixes[end] = last;
      }
    }
    int goal = endSentence(glueEnd, last, NO_GOAL);
    Cell whole = cells.length > 1 ? cells[cells.length - 1][0] : null;
    for (int i = 0; whole != null && i < topLabels.length; i++) {
      Beam phrases = whole.byLabel()[topLabels[i]];
      goal = phrases == null ? goal : endSentence(glueWhole, phrases, goal);
    }
    return goal;
  }

  private int endSentence(LabelTrie.Leaf rule, Beam sentences, int goalSoFar) {
    int item = items.addCorner(new Cube(rule, new Beam[] {sentences}, 0));
    float ruleScore = scorer.ruleScore(item);
    scorer.score(item, ruleScore);
    int goal = goalSoFar == NO_GOAL ? item : items.merge(goalSoFar, item);
    for (int rank = 1; rank < sentences.size(); rank++) {
      item = items.addNeighbour(item, 1);
      scorer.score(item, ruleScore);
      goal = items.merge(goal, item);
    }
    return goal;
  }
}
