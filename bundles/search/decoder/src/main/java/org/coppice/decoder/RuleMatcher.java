package org.coppice.decoder;

import java.util.ArrayList;
import java.util.List;
import org.coppice.api.grammar.Rule;
import org.coppice.api.text.Vocabulary;
import org.jspecify.annotations.Nullable;

/**
 * CKY+ (Chappelier and Rajman 1998): matches source sides of any length from left to right, and
 * gives each span its complete matches.
 *
 * <p>Spans are visited by falling start and then rising end (Sennrich 2014), so only the dotted
 * rules of one start are ever kept.
 */
final class RuleMatcher {
  /** A prefix that matches the sentence from the current start up to {@code end}. */
  private record DottedRule(Prefix prefix, int end, @Nullable Gaps gaps) {}

  private final GrammarTrie grammar;
  private final ContextScorer contexts;

  /** The matches that end at the current word. */
  private List<DottedRule> current = new ArrayList<>();

  private List<DottedRule> spare = new ArrayList<>();

  /**
   * Matches whose prefix already ends in a gap, and which wait for a span that starts at their end.
   */
  private final List<DottedRule> waiting = new ArrayList<>();

  private Prefix root = Prefix.root();
  private @Nullable Prefix firstGap;
  private int start;

  RuleMatcher(GrammarTrie grammar, ContextScorer contexts) {
    this.contexts = contexts;
    this.grammar = grammar;
  }

  void startSentence() {
    root = grammar.root();
    firstGap = grammar.extend(root, Rule.GAP);
  }

  void startAt(int position) {
    start = position;
    waiting.clear();
    current.clear();
    current.add(new DottedRule(root, position, null));
  }

  /**
   * Moves on to a span that is one word longer, and adds its matches.
   *
   * @param word the span's last word, or {@link Vocabulary#NONE} if no rule may match it
   * @param shorter the shorter spans with this end that can fill a gap, by their start
   */
  void advance(ChartSpan span, int word, @Nullable ChartSpan[] shorter) {
    List<DottedRule> previous = current;
    current = spare;
    spare = previous;
    current.clear();
    for (DottedRule dotted : previous) {
      Prefix next = grammar.extend(dotted.prefix, word);
      if (next != null) {
        reach(span, next, dotted.gaps);
      }
      Prefix gapped = dotted.end == start ? null : grammar.extend(dotted.prefix, Rule.GAP);
      if (gapped != null) {
        waiting.add(new DottedRule(gapped, dotted.end, dotted.gaps));
      }
    }
    for (DottedRule dotted : waiting) {
      ChartSpan gap = shorter[dotted.end];
      if (gap != null) {
        reach(span, dotted.prefix, Gaps.of(dotted.gaps, gap));
      }
    }
  }

  /** Lets the current span be the first gap of longer matches. */
  void finish(ChartSpan span) {
    if (firstGap != null) {
      current.add(new DottedRule(firstGap, span.end, Gaps.of(null, span)));
    }
  }

  /** The rules whose source side is one gap. */
  @Nullable LabelTrie unaryRules() {
    return firstGap == null ? null : firstGap.rules;
  }

  private void reach(ChartSpan span, Prefix prefix, @Nullable Gaps gaps) {
    if (prefix.hasExtensions()) {
      current.add(new DottedRule(prefix, span.end, gaps));
    }
    if (prefix.rules != null) {
      span.add(prefix.rules, gaps, contexts.optimisticScore(prefix.rules, gaps, span.end));
    }
  }
}
