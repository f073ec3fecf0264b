package org.coppice.grammar.hiero;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.coppice.api.grammar.Rule;
import org.coppice.api.grammar.TableSchema;
import org.coppice.core.grammar.LexicalTable;
import org.coppice.core.grammar.RuleCounter;
import org.coppice.core.grammar.RuleOrder;
import org.coppice.core.grammar.SideTotal;
import org.coppice.core.grammar.Tally;
import org.coppice.core.grammar.TargetTotals;

/**
 * Scores and prunes the rules of a source side. Totals are taken before pruning, so that it leaves
 * the scores of the other rules alone. Thread-safe.
 */
final class HieroRuleScorer implements RuleCounter.Scoring {
  /** In the order of Moses's tables. */
  private static final List<String> SCORES =
      List.of(
          TableSchema.SOURCE_GIVEN_TARGET,
          TableSchema.LEXICAL_SOURCE_GIVEN_TARGET,
          TableSchema.TARGET_GIVEN_SOURCE,
          TableSchema.LEXICAL_TARGET_GIVEN_SOURCE);

  private final TableSchema schema;
  private final LexicalTable lexicon;
  private final boolean addedRules;
  private final int minComposedPairs;
  private final int prunedGaps;

  private final Comparator<Rule> order;

  /** Kneser-Ney's discount over the number of distinct rules, or 0 for other smoothing. */
  private final double continuation;

  HieroRuleScorer(HieroExtractor.Config config, LexicalTable lexicon, RuleCounter counter) {
    this.schema =
        new TableSchema(SCORES, List.of("X"), config.smoothing().discounts(counter::rulesSeenIn));
    this.lexicon = lexicon;
    this.addedRules = config.addedRules();
    this.minComposedPairs = config.minComposedPairs();
    this.prunedGaps = config.prunedGaps();
    this.continuation =
        config.smoothing() == Smoothing.KNESER_NEY
            ? schema.discounts().get(0) / Math.max(1, counter.rules())
            : 0;
    this.order = RuleOrder.bestFirst(schema);
  }

  TableSchema schema() {
    return schema;
  }

  @Override
  public List<Rule> score(List<Tally> side, TargetTotals targets) {
    SideTotal source = SideTotal.of(side);
    int extracted = 0;
    for (Tally tally : side) {
      extracted += tally.added() ? 0 : 1;
    }
    List<Rule> rules = new ArrayList<>(side.size());
    for (Tally tally : side) {
      if (isKept(tally)) {
        rules.add(score(tally, source.seenBy(tally), extracted, targets.of(tally)));
      }
    }
    rules.sort(order);
    return rules;
  }

  private boolean isKept(Tally tally) {
    if (tally.added()) {
      return addedRules;
    }
    return tally.minimal()
        || tally.pairs() >= minComposedPairs
        || tally.body().arity() < prunedGaps;
  }

  private Rule score(Tally tally, double sourceTotal, int sourceRules, TargetTotals.Total target) {
    double targetTotal = SideTotal.targetSeenBy(tally, target.count());
    double kept =
        schema.discounted(tally.joint(), tally.pairs())
            + (tally.added() ? 0 : continuation * sourceRules * target.rules());
    int[] source = tally.body().source();
    int[] words = tally.body().target();
    float[] scores = {
      logShare(kept, targetTotal),
      lexicon.sourceGivenTarget(source, words, tally.links()),
      logShare(kept, sourceTotal),
      lexicon.targetGivenSource(source, words, tally.links())
    };
    return tally.toRule(scores, sourceTotal, targetTotal);
  }

  private static float logShare(double count, double total) {
    return (float) Math.log(count / total);
  }
}
