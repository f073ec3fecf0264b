package org.coppice.decoder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.coppice.api.grammar.Rule;
import org.coppice.api.model.FeatureSpace;
import org.coppice.api.model.Model;
import org.coppice.api.model.Weights;

/** Scores rules, and keeps the best for each sequence of gap labels. It belongs to one thread. */
final class RuleRanker {
  /** {@code optimisticScore} is the score plus the target models' estimate for the rule's words. */
  record Ranked(Rule rule, float score, float optimisticScore) {}

  private record Choice(int label, LabelTrie next) {}

  private static final Comparator<Ranked> ORDER =
      (a, b) -> {
        int labels = Arrays.compare(a.rule.gapLabels(), b.rule.gapLabels());
        return labels != 0 ? labels : Float.compare(b.optimisticScore, a.optimisticScore);
      };

  private final FeatureSpace.Evaluator evaluator;
  private final TargetModels targetModels;
  private final RuleList.Packer packer;
  private final Weights weights;
  private final int tableLimit;
  private final boolean labelled;

  RuleRanker(Model model, Weights weights, TargetModels targetModels, int tableLimit) {
    this.evaluator = model.features().evaluator();
    this.targetModels = targetModels;
    this.packer = new RuleList.Packer(targetModels);
    this.weights = weights;
    this.tableLimit = tableLimit;
    this.labelled = model.table().schema().labels().size() > 1;
  }

  /** Ranks one or more rules that have the same number of gaps. */
  LabelTrie rank(List<Rule> rules) {
    return labelled
        ? branch(sorted(rules), 0, rules.size(), 0)
        : packer.pack(sorted(rules), 0, Math.min(rules.size(), tableLimit));
  }

  /** Ranks rules that the decoder made up, and keeps them all. */
  RuleList rankAll(List<Rule> rules) {
    return packer.pack(sorted(rules), 0, rules.size());
  }

  private Ranked[] sorted(List<Rule> rules) {
    Ranked[] ranked = new Ranked[rules.size()];
    for (int r = 0; r < ranked.length; r++) {
      Rule rule = rules.get(r);
      float score = (float) evaluator.scoreRule(rule, weights);
      ranked[r] = new Ranked(rule, score, score + targetModels.estimate(rule.target()));
    }
    Arrays.sort(ranked, ORDER);
    return ranked;
  }

  private LabelTrie branch(Ranked[] ranked, int from, int to, int gap) {
    if (gap == ranked[from].rule.arity()) {
      return packer.pack(ranked, from, from + Math.min(to - from, tableLimit));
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
    choices.sort((a, b) -> Float.compare(b.next.optimisticScore(), a.next.optimisticScore()));
    int size = choices.size();
    LabelTrie.Branch branch =
        new LabelTrie.Branch(new int[size], new float[size], new LabelTrie[size]);
    for (int i = 0; i < size; i++) {
      branch.labels()[i] = choices.get(i).label;
      branch.optimisticScores()[i] = choices.get(i).next.optimisticScore();
      branch.next()[i] = choices.get(i).next;
    }
    return branch;
  }
}
