package org.coppice.decoder;

import java.util.ArrayList;
import java.util.List;
import org.coppice.api.grammar.Rule;
import org.coppice.api.text.Vocabulary;
import org.jspecify.annotations.Nullable;

/**
 * CKY+ (Chappelier and Rajman 1998): matches source sides of any length from left to right, and
 * hands each complete match to cube pruning.
 *
 * <p>Spans are visited by falling start and then rising end (Sennrich 2014), so only the dotted
 * rules of one start are ever kept.
 */
final class RuleMatcher {
  /** A prefix that matches the sentence from the current start up to {@code end}. */
  private record Dotted(Prefix prefix, int end, @Nullable Gaps gaps) {}

  private final Grammar grammar;
  private final LabelMatcher labels;

  /** The matches that end at the current word. */
  private List<Dotted> current = new ArrayList<>();

  private List<Dotted> spare = new ArrayList<>();

  /**
   * Matches whose prefix already ends in a gap, and which wait for a cell that starts at their end.
   */
  private final List<Dotted> waiting = new ArrayList<>();

  private Prefix root = Prefix.root();
  private int start;

  RuleMatcher(Grammar grammar, LabelMatcher labels) {
    this.grammar = grammar;
    this.labels = labels;
  }

  void startSentence() {
    root = grammar.root();
  }

  void startAt(int position) {
    start = position;
    waiting.clear();
    current.clear();
    current.add(new Dotted(root, position, null));
  }

  /**
   * Moves on to the span that ends at {@code end}, and adds its cubes.
   *
   * @param word the span's last word, or {@link Vocabulary#NONE} if no rule may match it
   * @param cells the shorter spans with this end, by their start
   */
  void advance(int end, int word, @Nullable Cell[] cells) {
    List<Dotted> previous = current;
    current = spare;
    spare = previous;
    current.clear();
    for (Dotted dotted : previous) {
      Prefix next = grammar.extend(dotted.prefix, word);
      if (next != null) {
        reach(new Dotted(next, end, dotted.gaps));
      }
      Prefix gapped = dotted.end == start ? null : grammar.extend(dotted.prefix, Rule.GAP);
      if (gapped != null) {
        waiting.add(new Dotted(gapped, dotted.end, dotted.gaps));
      }
    }
    for (Dotted dotted : waiting) {
      Cell cell = cells[dotted.end];
      if (cell != null) {
        reach(new Dotted(dotted.prefix, end, Gaps.of(dotted.gaps, cell)));
      }
    }
    labels.flush(start);
  }

  /** Lets the finished cell of the current span be the first gap of longer matches. */
  void finish(Cell cell) {
    Prefix gapped = grammar.extend(root, Rule.GAP);
    if (gapped != null) {
      current.add(new Dotted(gapped, cell.all().end(), Gaps.of(null, cell)));
    }
  }

  /** Adds the cubes of the rules that only relabel a cell. */
  void addUnary(Cell cell) {
    Prefix gapped = grammar.extend(root, Rule.GAP);
    if (gapped != null && gapped.rules != null) {
      labels.add(gapped.rules, Gaps.of(null, cell), start);
      labels.flush(start);
    }
  }

  private void reach(Dotted dotted) {
    current.add(dotted);
    LabelTrie rules = dotted.prefix.rules;
    if (rules != null) {
      labels.add(rules, dotted.gaps, start);
    }
  }
}
