package org.coppice.grammar.ghkm;

import it.unimi.dsi.fastutil.longs.Long2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.coppice.api.corpus.Links;
import org.coppice.api.grammar.Rule;
import org.coppice.api.grammar.TableSchema;
import org.coppice.core.features.SoftSyntax;
import org.coppice.core.grammar.RuleCounter;
import org.coppice.core.grammar.Tally;
import org.coppice.core.grammar.TargetTotals;

/**
 * Makes labels preferences. Thread-safe.
 *
 * <p>Labels split a rule's count many ways, and a parser's errors split it further. So each rule is
 * also counted without labels, once for each pair, and takes its counts, p(f|e) and p(e|f) from
 * there, with absolute discounting. The commonest labelling of a rule with words and gaps gets a
 * copy whose gaps take any label.
 */
final class SoftLabels implements Serializable {
  private static final List<String> SCORES =
      List.of("p(f|tree)", "p(tree|f)", "p(labels|words)", "rarity-of-words", "any-label");

  /** Past this many pairs, the discount is under a hundredth of the count, and ignored. */
  private static final int DISCOUNTED_PAIRS = 100;

  private static final int ANY = 0;
  private static final int SOURCE_GIVEN_TARGET = 0;
  private static final int TARGET_GIVEN_SOURCE = 2;
  private static final int TREE = 5;

  private final TableSchema schema;

  /** Extends the schema of a {@link GhkmRuleScorer}. */
  SoftLabels(TableSchema labelled, RuleCounter counter) {
    List<String> scores = new ArrayList<>(labelled.scores());
    scores.addAll(SCORES);
    double estimate =
        counter.rulesSeenIn(1) / (counter.rulesSeenIn(1) + 2.0 * counter.rulesSeenIn(2));
    double discount = estimate > 0 && estimate < 1 ? estimate : 0.5;
    this.schema =
        new TableSchema(
            scores,
            labelled.labels(),
            IntStream.rangeClosed(1, DISCOUNTED_PAIRS).mapToObj(n -> discount / n).toList());
  }

  TableSchema schema() {
    return schema;
  }

  static Rule withoutLabels(Rule rule) {
    return Rule.unscored(rule.kind(), rule.source(), rule.target(), rule.links());
  }

  /** The rule that makes a sentence of a phrase with this label. */
  static Rule sentenceRule(int root) {
    int[] side = SoftSyntax.sentenceSide();
    return withGaps(Rule.unscored(Rule.Kind.EXTRACTED, side, side, Links.NONE), new int[] {root});
  }

  /**
   * The rules of a source side.
   *
   * @param side its tallies, with and without labels
   * @param scorer scores tallies that have labels, and prunes none
   */
  List<Rule> score(
      List<Tally> side,
      TargetTotals targets,
      int minPairs,
      Function<List<Tally>, List<Rule>> scorer) {
    List<Tally> unlabelled = side.stream().filter(tally -> tally.body().label() == ANY).toList();
    double total = unlabelled.stream().mapToDouble(Tally::joint).sum();
    List<Rule> rules = new ArrayList<>();
    if (Arrays.equals(side.get(0).body().source(), SoftSyntax.sentenceSide())) {
      side.forEach(tally -> rules.add(scoreRoot(tally, total)));
      return rules;
    } else if (unlabelled.stream().allMatch(tally -> tally.pairs() < minPairs)) {
      return rules;
    }
    Long2ObjectMap<List<Rule>> byWords = new Long2ObjectLinkedOpenHashMap<>();
    for (Rule rule : scorer.apply(side.stream().filter(t -> t.body().label() != ANY).toList())) {
      byWords.computeIfAbsent(SideTotals.words(rule), unused -> new ArrayList<>()).add(rule);
    }
    for (Tally words : unlabelled) {
      if (words.pairs() >= minPairs) {
        Rule.Counts counts =
            new Rule.Counts(
                words.joint(), (float) total, (float) targets.of(words).count(), words.pairs());
        addLabellings(byWords.get(SideTotals.words(words.body())), counts, minPairs, rules);
      }
    }
    return rules;
  }

  private void addLabellings(
      List<Rule> labellings, Rule.Counts words, int minPairs, List<Rule> to) {
    double pairs = labellings.stream().mapToInt(rule -> rule.counts().pairs()).sum();
    for (Rule rule : labellings) {
      if (rule.counts().pairs() >= minPairs) {
        to.add(rescore(rule, words, pairs, 0));
      }
    }
    Rule commonest =
        Collections.max(labellings, Comparator.comparingInt(rule -> rule.counts().pairs()));
    int gaps = commonest.arity();
    if (gaps > 0 && !GhkmRuleScorer.isUnlexicalized(commonest)) {
      to.add(withGaps(rescore(commonest, words, pairs, gaps), new int[gaps]));
    }
  }

  private Rule rescore(Rule rule, Rule.Counts words, double labelledPairs, int openGaps) {
    int next = rule.scores().length;
    float[] scores = Arrays.copyOf(rule.scores(), schema.scores().size());
    scores[next++] = scores[SOURCE_GIVEN_TARGET];
    scores[next++] = scores[TARGET_GIVEN_SOURCE];
    scores[next++] = (float) Math.log(rule.counts().pairs() / labelledPairs);
    scores[next++] = 1f / words.pairs();
    scores[next] = openGaps;
    double kept = schema.discounted(words.joint(), words.pairs());
    scores[SOURCE_GIVEN_TARGET] = (float) Math.log(kept / words.target());
    scores[TARGET_GIVEN_SOURCE] = (float) Math.log(kept / words.source());
    return rule.withScores(scores, words);
  }

  /** The PCFG's probabilities are given a tree's root, so this completes them. */
  private Rule scoreRoot(Tally tally, double sentences) {
    float[] scores = new float[schema.scores().size()];
    scores[TARGET_GIVEN_SOURCE] = (float) Math.log(tally.joint() / sentences);
    scores[TREE] = scores[TARGET_GIVEN_SOURCE];
    return tally.toRule(scores, sentences, tally.joint());
  }

  private static Rule withGaps(Rule rule, int[] gapLabels) {
    return new Rule(
        rule.kind(),
        rule.label(),
        rule.source(),
        rule.target(),
        gapLabels,
        rule.links(),
        rule.scores(),
        rule.counts(),
        rule.tree());
  }
}
