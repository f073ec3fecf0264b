package org.coppice.forest.rules;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.List;
import org.coppice.api.corpus.AlignedCorpus;
import org.coppice.api.corpus.AlignedPair;
import org.coppice.api.corpus.Links;
import org.coppice.api.grammar.Rule;
import org.coppice.api.grammar.TableSchema;
import org.coppice.core.grammar.Recounting;

/**
 * Scores a rule as if one training pair had not been seen (Wuebker, Mauser and Ney 2010). Without
 * this, a rare rule looks perfect on the very pair that gave it.
 *
 * <p>Unlike theirs, it does not extract the pair's rules again. It takes the pair's share of a
 * count to be the mean share of the pairs behind that count. So each rule has just two sets of
 * scores, for a pair that gave it and for one that did not, and any extractor's table will do.
 * Immutable.
 */
final class MeanLeaveOneOut {
  private final Recounting recounting;
  private final TablePruning pruning;
  private final int lexicalTarget;
  private final int lexicalSource;
  private final Long2IntOpenHashMap linkCounts = new Long2IntOpenHashMap();
  private final int[] sourceLinks;
  private final int[] targetLinks;

  MeanLeaveOneOut(TableSchema schema, AlignedCorpus corpus, TablePruning pruning) {
    this.pruning = pruning;
    List<String> scores = schema.scores();
    recounting = new Recounting(schema);
    lexicalTarget = scores.indexOf(TableSchema.LEXICAL_TARGET_GIVEN_SOURCE);
    lexicalSource = scores.indexOf(TableSchema.LEXICAL_SOURCE_GIVEN_TARGET);
    sourceLinks = new int[corpus.text().vocabulary().size()];
    targetLinks = new int[sourceLinks.length];
    for (int index = 0; index < corpus.size(); index++) {
      AlignedPair pair = corpus.pair(index);
      for (int link = 0; link < pair.links().size(); link++) {
        int source = pair.source()[pair.links().source(link)];
        int target = pair.target()[pair.links().target(link)];
        linkCounts.addTo(key(source, target), 1);
        sourceLinks[source]++;
        targetLinks[target]++;
      }
    }
  }

  /** Whether one pair alone gave the rule. */
  static boolean isUnique(Rule rule) {
    return rule.counts().joint() > 0 && pairs(rule) <= 1;
  }

  /** Whether the table would lack a rule without one of the pairs that gave it. */
  boolean needsEachPair(Rule rule) {
    return isUnique(rule) || pruning.dropsWithOneFewer(rule);
  }

  private static double pairs(Rule rule) {
    return rule.counts().pairs() > 0 ? rule.counts().pairs() : rule.counts().joint();
  }

  /** One pair's mean share of a source side's count, given all its rules. */
  static double sourceShare(List<Rule> side) {
    double pairs = 0;
    double count = 0;
    for (Rule rule : side) {
      pairs += pairs(rule);
      count += rule.counts().joint();
    }
    return pairs <= 1 ? 0 : count / pairs;
  }

  /** The rule, for a pair that has its source side but did not give it. */
  Rule asOther(Rule rule, double sourceShare) {
    return rule.counts().joint() <= 0 ? rule : without(rule, 0, sourceShare);
  }

  /** The rule, for one of several pairs that gave it. */
  Rule asOwn(Rule rule, double sourceShare) {
    if (rule.counts().joint() <= 0) {
      return rule;
    }
    Rule own = without(rule, rule.counts().joint() / pairs(rule), sourceShare);
    changeLexical(rule, own.scores());
    return own;
  }

  private Rule without(Rule rule, double share, double sourceShare) {
    Rule.Counts all = rule.counts();
    float joint = (float) (all.joint() - share);
    Rule.Counts left =
        new Rule.Counts(
            joint,
            (float) Math.max(joint, all.source() - sourceShare),
            (float) Math.max(joint, all.target() - share),
            share > 0 ? Math.max(0, all.pairs() - 1) : all.pairs());
    return rule.withScores(recounting.scores(rule, left), left);
  }

  /** Takes one from the count of each link. A word with several links gets their mean change. */
  private void changeLexical(Rule rule, float[] scores) {
    Links links = rule.links();
    int[] ofSource = new int[rule.source().length];
    int[] ofTarget = new int[rule.target().length];
    for (int link = 0; link < links.size(); link++) {
      ofSource[links.source(link)]++;
      ofTarget[links.target(link)]++;
    }
    for (int link = 0; link < links.size(); link++) {
      int source = rule.source()[links.source(link)];
      int target = rule.target()[links.target(link)];
      int count = linkCounts.get(key(source, target));
      if (count > 1) {
        change(
            scores,
            lexicalTarget,
            (rest(count) - rest(sourceLinks[source])) / ofTarget[links.target(link)]);
        change(
            scores,
            lexicalSource,
            (rest(count) - rest(targetLinks[target])) / ofSource[links.source(link)]);
      }
    }
  }

  /** The log of the part that is left when one of so many goes. */
  private static double rest(double count) {
    return Math.log(1 - 1 / count);
  }

  private static void change(float[] scores, int index, double change) {
    if (index >= 0 && index < scores.length) {
      scores[index] = (float) Math.min(0, scores[index] + change);
    }
  }

  private static long key(int source, int target) {
    return (long) source << Integer.SIZE | target;
  }
}
