package org.coppice.core.grammar;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.Long2DoubleOpenHashMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.coppice.api.grammar.GrammarExtractor;
import org.coppice.api.grammar.Rule;
import org.jspecify.annotations.Nullable;

/**
 * Shows a table's rules as they would be if one training pair had not been counted (Wuebker, Mauser
 * and Ney, 2010). The lexical weights stay as they are. Immutable.
 */
public final class LeaveOneOut {
  private final Recounting recounting;
  private final Map<Rule, Rule> own = new HashMap<>();
  private final Long2DoubleOpenHashMap extractedBySource = new Long2DoubleOpenHashMap();
  private final Long2DoubleOpenHashMap addedBySource = new Long2DoubleOpenHashMap();
  private final Long2DoubleOpenHashMap extractedByTarget = new Long2DoubleOpenHashMap();

  /** Leaves out the pair that a {@link GrammarExtractor.PairCounter} found these rules in. */
  public LeaveOneOut(Recounting recounting, List<Rule> ownRules) {
    this.recounting = recounting;
    for (Rule rule : ownRules) {
      own.put(rule, rule);
      if (rule.kind() == Rule.Kind.ADDED) {
        addedBySource.addTo(sourceSide(rule), rule.counts().joint());
      } else {
        extractedBySource.addTo(sourceSide(rule), rule.counts().joint());
        extractedByTarget.addTo(TargetTotals.side(rule), rule.counts().joint());
      }
    }
  }

  /** A rule of the table with the counts of the other pairs, or null if none of them gave it. */
  public @Nullable Rule without(Rule rule) {
    Rule mine = own.get(rule);
    Rule.Counts lost =
        mine != null && mine.kind() == rule.kind() ? mine.counts() : Rule.Counts.NONE;
    Rule.Counts all = rule.counts();
    if (lost.pairs() > 0 && lost.pairs() >= all.pairs()) {
      return null;
    }
    long source = sourceSide(rule);
    boolean added = rule.kind() == Rule.Kind.ADDED;
    double ofSource = extractedBySource.get(source) + (added ? addedBySource.get(source) : 0);
    double ofTarget = extractedByTarget.get(TargetTotals.side(rule)) + (added ? lost.joint() : 0);
    if (ofSource == 0 && ofTarget == 0) {
      return rule;
    }
    // Rounding must not leave a count of 0, or a total below its part.
    float joint = Math.max(all.joint() - lost.joint(), Math.ulp(all.joint()));
    Rule.Counts left =
        new Rule.Counts(
            joint,
            (float) Math.max(all.source() - ofSource, joint),
            (float) Math.max(all.target() - ofTarget, joint),
            all.pairs() - lost.pairs());
    return rule.withScores(recounting.scores(rule, left), left);
  }

  private static long sourceSide(Rule rule) {
    long hash = 1;
    for (int symbol : rule.source()) {
      hash = HashCommon.murmurHash3(hash) + symbol;
    }
    return hash;
  }
}
