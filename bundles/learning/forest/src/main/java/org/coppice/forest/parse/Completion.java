package org.coppice.forest.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.coppice.api.grammar.Rule;
import org.coppice.core.grammar.Bispan;
import org.coppice.forest.rules.RuleSides;
import org.coppice.forest.rules.SideHashes;
import org.coppice.forest.rules.TrainingRules;

/** Turns a matched source side into items, by trying each target side that the pair allows. */
final class Completion {
  private final TrainingRules.Reader rules;
  private final ToDoubleFunction<Rule> scores;
  private final int[] reference;
  private final int[] target;
  private final List<BispanCell> cells = new ArrayList<>();
  private final List<BispanCell.Entry> entries = new ArrayList<>();
  private final List<Bispan> gaps = new ArrayList<>();
  private final List<Rule> found = new ArrayList<>();

  Completion(TrainingRules.Reader rules, ToDoubleFunction<Rule> scores, int[] reference) {
    this.rules = rules;
    this.scores = scores;
    this.reference = reference;
    this.target = new int[reference.length];
  }

  /** Offers a cell every item that the match gives over one of these bi-spans. */
  void complete(DottedRule dot, List<Bispan> spans, BispanCell cell) {
    if (rules.filter().mayHaveSide(dot.hash())) {
      cells.clear();
      dot.addGaps(cells);
      chooseGaps(dot, spans, cell);
    }
  }

  private void chooseGaps(DottedRule dot, List<Bispan> spans, BispanCell cell) {
    int gap = gaps.size();
    if (gap == cells.size()) {
      for (Bispan span : spans) {
        lookUp(dot, span, cell);
      }
      return;
    }
    // A unary rule adds to the very cell that fills its gap.
    List<BispanCell.Entry> choices = cells.get(gap).entries;
    for (int i = 0, count = choices.size(); i < count; i++) {
      entries.add(choices.get(i));
      gaps.add(choices.get(i).span());
      chooseGaps(dot, spans, cell);
      entries.remove(gap);
      gaps.remove(gap);
    }
  }

  private void lookUp(DottedRule dot, Bispan span, BispanCell cell) {
    int length = RuleSides.target(reference, span.targetStart(), span.targetEnd(), gaps, target);
    long hash = SideHashes.hash(target, length);
    if (length > 0 && rules.filter().mayHaveRule(dot.hash(), hash)) {
      found.clear();
      rules.findAll(dot.symbols(), dot.hash(), hash, found);
      for (Rule rule : found) {
        if (rule.kind() != Rule.Kind.ADDED) {
          apply(rule, span, cell);
        }
      }
    }
  }

  private void apply(Rule rule, Bispan span, BispanCell cell) {
    BispanItem[] children = new BispanItem[rule.arity()];
    for (int gap = 0; gap < children.length; gap++) {
      BispanItem child = entries.get(gap).withLabel(rule.gapLabels()[gap]);
      if (child == null || repeats(child, rule.label(), span)) {
        return;
      }
      children[gap] = child;
    }
    cell.offer(BispanItem.of(rule, span, List.of(children), scores.applyAsDouble(rule), false));
  }

  /** Whether a chain of unary rules would come back to a label that it has had. */
  private static boolean repeats(BispanItem item, int label, Bispan span) {
    return item.span().equals(span)
        && (item.rule().label() == label
            || (item.children().size() == 1 && repeats(item.children().get(0), label, span)));
  }
}
