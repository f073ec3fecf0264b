package org.coppice.decoder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.coppice.api.grammar.Rule;
import org.coppice.api.lm.TargetModel;
import org.coppice.api.model.FeatureSpace;
import org.coppice.api.model.Model;
import org.coppice.api.model.Weights;

/** Scores rules, and keeps the best for each sequence of gap labels. It belongs to one thread. */
final class RuleRanker {
  /** {@code outlook} is the score plus the target models' guess at the rule's words. */
  private record Ranked(Rule rule, float score, float outlook) {}

  private record Choice(int label, LabelTrie next) {}

  private static final Comparator<Ranked> ORDER =
      (a, b) -> {
        int labels = Arrays.compare(a.rule.gapLabels(), b.rule.gapLabels());
        return labels != 0 ? labels : Float.compare(b.outlook, a.outlook);
      };

  private final FeatureSpace.Evaluator evaluator;
  private final TargetModel.Scorer[] scorers;
  private final Weights weights;
  private final int tableLimit;
  private final boolean labelled;

  RuleRanker(Model model, Weights weights, int tableLimit) {
    this.evaluator = model.features().evaluator();
    this.scorers =
        model.targetModels().stream().map(TargetModel::scorer).toArray(TargetModel.Scorer[]::new);
    this.weights = weights;
    this.tableLimit = tableLimit;
    this.labelled = model.table().schema().labels().size() > 1;
  }

  /** Ranks one or more rules that have the same number of gaps. */
  LabelTrie rank(List<Rule> rules) {
    return branch(sorted(rules), 0, rules.size(), 0);
  }

  /** Ranks rules that the decoder made up, and keeps them all. */
  LabelTrie.Leaf rankAll(List<Rule> rules) {
    return leaf(sorted(rules), 0, rules.size());
  }

  private Ranked[] sorted(List<Rule> rules) {
    Ranked[] ranked = new Ranked[rules.size()];
    for (int r = 0; r < ranked.length; r++) {
      Rule rule = rules.get(r);
      double score = evaluator.scoreRule(rule, weights);
      double outlook = score;
      for (int i = 0; (labelled || ranked.length > 1) && i < scorers.length; i++) {
        outlook += weights.dense(i) * scorers[i].estimate(rule.target());
      }
      ranked[r] = new Ranked(rule, (float) score, (float) outlook);
    }
    Arrays.sort(ranked, ORDER);
    return ranked;
  }

  private LabelTrie branch(Ranked[] ranked, int from, int to, int gap) {
    if (gap == ranked[from].rule.arity()) {
      return leaf(ranked, from, from + Math.min(to - from, tableLimit));
    }
    List<Choice> choices = new ArrayList<>(1);
    int start = from;
    while (start < to) {
      int label = ranked[start].rule.gapLabels()[gap];
      int end = start + 1;
      while (end < to && ranked[end].rule.gapLabels()[gap] == label) {
        end++;
      }
      choices.add(new Choice(label, branch(ranked, start, end, gap + 1)));
      start = end;
    }
    return branch(choices);
  }

  private static LabelTrie.Branch branch(List<Choice> choices) {
    choices.sort((a, b) -> Float.compare(b.next.outlook(), a.next.outlook()));
    int size = choices.size();
    LabelTrie.Branch branch =
        new LabelTrie.Branch(new int[size], new float[size], new LabelTrie[size]);
    for (int i = 0; i < size; i++) {
      branch.labels()[i] = choices.get(i).label;
      branch.outlooks()[i] = choices.get(i).next.outlook();
      branch.next()[i] = choices.get(i).next;
    }
    return branch;
  }

  private static LabelTrie.Leaf leaf(Ranked[] ranked, int from, int to) {
    int size = to - from;
    LabelTrie.Leaf leaf =
        new LabelTrie.Leaf(new Rule[size], new int[size][], new float[size], ranked[from].outlook);
    for (int i = 0; i < size; i++) {
      leaf.rules()[i] = ranked[from + i].rule;
      leaf.targets()[i] = ranked[from + i].rule.target();
      leaf.scores()[i] = ranked[from + i].score;
    }
    return leaf;
  }
}
