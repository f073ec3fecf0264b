package org.coppice.decoder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.coppice.api.decode.SpanOption;
import org.jspecify.annotations.Nullable;

/**
 * Matches rules to the spans of a sentence, and gives the spans their cells of translations.
 *
 * <p>Without labels, the whole sentence is matched first, so that a {@link CoarsePass} can share
 * out the work. With labels, what can match depends on what has survived, so each span is
 * translated as soon as it is matched.
 */
final class SpanFiller {
  private final RuleMatcher matcher;
  private final ContextScorer contexts;
  private final SyntheticRules synthetic;
  private final CoarsePass coarsePass;
  private final CubePruner pruner;
  private final LabelMatcher labelMatcher;
  private final Items items;
  private final SearchOptions options;
  private final int labels;

  SpanFiller(
      RuleMatcher matcher,
      ContextScorer contexts,
      SyntheticRules synthetic,
      CoarsePass coarsePass,
      CubePruner pruner,
      Items items,
      SearchOptions options,
      int labels,
      boolean hasAnyLabel) {
    this.matcher = matcher;
    this.contexts = contexts;
    this.synthetic = synthetic;
    this.coarsePass = coarsePass;
    this.pruner = pruner;
    this.labelMatcher = new LabelMatcher(pruner, options.beam(), hasAnyLabel);
    this.items = items;
    this.options = options;
    this.labels = labels;
  }

  /** The spans that rules match, by end and then start. */
  @Nullable ChartSpan[][] fill(SourceSentence sentence) {
    int length = sentence.length();
    @Nullable ChartSpan[][] spans = new ChartSpan[length + 1][];
    Arrays.setAll(spans, ChartSpan[]::new);
    List<ChartSpan> matched = new ArrayList<>();
    matcher.startSentence();
    for (int start = length - 1; start >= 0; start--) {
      matcher.startAt(start);
      for (int end = start + 1; end <= length; end++) {
        ChartSpan span = match(sentence, start, end, spans[end]);
        if (span.matches != null && (labels == 1 || translateLabelled(span))) {
          spans[end][start] = span;
          matched.add(span);
          matcher.finish(span);
        }
      }
    }
    if (labels == 1) {
      coarsePass.run(matched, length);
      matched.forEach(this::translatePlain);
    }
    return spans;
  }

  private ChartSpan match(
      SourceSentence sentence, int start, int end, @Nullable ChartSpan[] shorter) {
    ChartSpan span = new ChartSpan(start, end);
    if (end - start <= options.maxSpan()) {
      matcher.advance(span, sentence.matchable(end - 1), shorter);
    }
    if (end == start + 1 && span.matches == null && !sentence.isForced(start)) {
      span.add(synthetic.passThrough(sentence.words()[start]), null);
    }
    for (SpanOption option : sentence.options()) {
      if (option.start() == start && option.end() == end) {
        span.add(synthetic.supplied(sentence.words(), option), null);
      }
    }
    return span;
  }

  private void translatePlain(ChartSpan span) {
    if (coarsePass.keeps(span)) {
      for (ChartSpan.Match match = span.matches; match != null; match = match.next()) {
        if (coarsePass.keeps(span, match)) {
          pruner.add(contexts.sorted(Cube.of(match, span.start), coarsePass.pops(span, match)));
        }
      }
      span.cell = cell(span, coarsePass.pops(span));
    }
  }

  /** Whether the gaps of any match had the labels that its rules need. */
  private boolean translateLabelled(ChartSpan span) {
    labelMatcher.addCubes(span);
    span.matches = null;
    if (pruner.isEmpty()) {
      return false;
    }
    span.setCell(cell(span, options.beam()));
    return true;
  }

  /** Each round of unary rules builds on the round before, so the hypergraph has no cycle. */
  private Cell cell(ChartSpan span, int pops) {
    int[] nodes = pruner.prune(pops);
    Cell round = Cell.of(items, nodes, span.end, labels);
    int[] all = nodes;
    for (int depth = 0; depth < options.unaryDepth() && addUnaryCubes(span, round); depth++) {
      nodes = pruner.prune(Math.max(1, pops >> (depth + 1)));
      round = Cell.of(items, nodes, span.end, labels);
      all = Arrays.copyOf(all, all.length + nodes.length);
      System.arraycopy(nodes, 0, all, all.length - nodes.length, nodes.length);
    }
    if (all.length == nodes.length) {
      return round;
    }
    Recombiner.sortBestFirst(all, items);
    return Cell.of(items, all, span.end, labels);
  }

  private boolean addUnaryCubes(ChartSpan span, Cell cell) {
    LabelTrie rules = matcher.unaryRules();
    if (rules != null) {
      ChartSpan inner = new ChartSpan(span.start, span.end);
      inner.setCell(cell);
      ChartSpan outer = new ChartSpan(span.start, span.end);
      outer.add(rules, Gaps.of(null, inner));
      if (labels == 1) {
        pruner.add(Cube.of(Objects.requireNonNull(outer.matches), span.start));
      } else {
        labelMatcher.addCubes(outer);
      }
    }
    return !pruner.isEmpty();
  }
}
