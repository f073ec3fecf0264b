package org.coppice.grammar.ghkm;

import it.unimi.dsi.fastutil.longs.Long2DoubleMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.coppice.api.cluster.Buckets;
import org.coppice.api.cluster.Shard;
import org.coppice.api.corpus.Links;
import org.coppice.api.grammar.Rule;
import org.coppice.api.grammar.TableSchema;
import org.coppice.core.grammar.LexicalTable;
import org.coppice.core.grammar.RuleCounter;
import org.coppice.core.grammar.RuleOrder;
import org.coppice.core.grammar.Tally;
import org.coppice.core.grammar.TargetTotals;
import org.jspecify.annotations.Nullable;

/**
 * Scores and prunes the rules of a source side. Totals are taken before pruning, so that it leaves
 * the scores of the other rules alone. Thread-safe.
 *
 * <p>The first four scores are Moses's, and as there a source side includes its gaps' labels. The
 * estimator's probability and the tree side's under the PCFG follow.
 */
final class GhkmRuleScorer implements RuleCounter.Scoring {
  private static final List<String> EXTRA_SCORES = List.of("p(words|f)", "rarity", "unlexicalized");

  /** EM drives most rules towards 0, and one feature must not be able to veto them. */
  private static final double FLOOR = 1e-12;

  /** Rules that differ only in inner nodes of their trees, as one: the commonest of them. */
  private static final class Merged {
    Tally best;
    double joint;
    int pairs;
    double trained;

    Merged(Tally first) {
      best = first;
    }
  }

  private final TableSchema labelled;
  private final @Nullable SoftLabels soft;
  private final TableSchema schema;
  private final LexicalTable lexicon;
  private final Pcfg pcfg;
  private final double[] rootTotals;
  private final @Nullable Buckets trained;
  private final int unknownLabels;
  private final Comparator<Rule> order;
  private final boolean byRoot;
  private final boolean mergeTrees;
  private final boolean extraScores;
  private final int minUnlexicalizedPairs;
  private final int minGappedPairs;

  /** With {@code trained}, the probabilities of {@link ShardedEm} are used. */
  GhkmRuleScorer(
      GhkmExtractor.Config config,
      List<String> labels,
      Pcfg pcfg,
      LexicalTable lexicon,
      RuleCounter counter,
      @Nullable Buckets trained) {
    List<String> scores =
        new ArrayList<>(
            List.of(
                TableSchema.SOURCE_GIVEN_TARGET,
                TableSchema.LEXICAL_SOURCE_GIVEN_TARGET,
                TableSchema.TARGET_GIVEN_SOURCE,
                TableSchema.LEXICAL_TARGET_GIVEN_SOURCE,
                config.estimator().score(),
                "p(tree)"));
    scores.addAll(config.extraScores() ? EXTRA_SCORES : List.of());
    this.labelled = new TableSchema(scores, labels);
    this.soft = config.softLabels() ? new SoftLabels(labelled, counter) : null;
    this.schema = soft == null ? labelled : soft.schema();
    this.lexicon = lexicon;
    this.pcfg = pcfg;
    this.rootTotals = new double[labels.size()];
    Arrays.setAll(rootTotals, label -> ForestCounts.rootTotal(counter, label));
    this.unknownLabels = config.unknownLabels();
    this.trained = trained;
    this.order = RuleOrder.bestFirst(schema);
    this.byRoot = config.estimator() == Estimator.ROOT;
    this.mergeTrees = config.mergeTrees() && byRoot;
    this.extraScores = config.extraScores();
    this.minUnlexicalizedPairs = config.minUnlexicalizedPairs();
    this.minGappedPairs = config.minGappedPairs();
  }

  TableSchema schema() {
    return schema;
  }

  /** The rules that give an unknown word the likeliest tags of rare words. */
  @Override
  public List<Rule> extraSide() {
    List<Rule> rules = new ArrayList<>();
    for (Pcfg.OpenClass open : pcfg.openClasses(unknownLabels)) {
      float rare = log(open.probability());
      float[] scores = {0, 0, log(open.share()), 0, byRoot ? rare : 0, rare};
      rules.add(Rule.forUnknownWords(open.tag(), Arrays.copyOf(scores, schema.scores().size())));
    }
    return rules;
  }

  @Override
  public List<Buckets> reads() {
    return trained == null ? List.of() : List.of(trained);
  }

  @Override
  public RuleCounter.Scoring forShard(Shard shard) {
    if (trained == null) {
      return this;
    }
    Long2DoubleMap logs = RuleGroup.readLogs(shard, trained);
    return (side, targets) -> score(side, targets, logs);
  }

  @Override
  public List<Rule> score(List<Tally> side, TargetTotals targets) {
    return score(side, targets, null);
  }

  private List<Rule> score(List<Tally> side, TargetTotals targets, @Nullable Long2DoubleMap logs) {
    int minPairs = minPairs(side.get(0).body());
    List<Rule> rules =
        soft == null
            ? scoreLabelled(side, targets, logs, merged -> merged.pairs >= minPairs)
            : soft.score(
                side, targets, minPairs, some -> scoreLabelled(some, targets, logs, any -> true));
    rules.sort(order);
    return rules;
  }

  private List<Rule> scoreLabelled(
      List<Tally> side,
      TargetTotals targets,
      @Nullable Long2DoubleMap logs,
      Predicate<Merged> kept) {
    SideTotals totals = new SideTotals(side, extraScores);
    List<Rule> rules = new ArrayList<>(side.size());
    for (Merged merged : merge(side, logs)) {
      if (kept.test(merged)) {
        rules.add(score(merged, totals, targets.of(merged.best).count()));
      }
    }
    return rules;
  }

  private int minPairs(Rule rule) {
    int gapped = rule.arity() > 0 ? minGappedPairs : 1;
    return isUnlexicalized(rule) ? Math.max(gapped, minUnlexicalizedPairs) : gapped;
  }

  private List<Merged> merge(List<Tally> side, @Nullable Long2DoubleMap logs) {
    List<Merged> all = new ArrayList<>(side.size());
    Long2ObjectMap<Merged> byFlatRule =
        mergeTrees && side.size() > 1 ? new Long2ObjectOpenHashMap<>(side.size()) : null;
    for (Tally tally : side) {
      Merged fresh = new Merged(tally);
      Merged merged =
          byFlatRule == null
              ? null
              : byFlatRule.putIfAbsent(SideTotals.flatRule(tally.body()), fresh);
      if (merged == null) {
        merged = fresh;
        all.add(merged);
      } else if (tally.joint() > merged.best.joint()) {
        merged.best = tally;
      }
      merged.joint += tally.joint();
      merged.pairs += tally.pairs();
      merged.trained += logs == null ? 0 : Math.exp(logs.get(tally.body().fingerprint()));
    }
    return all;
  }

  private Rule score(Merged merged, SideTotals totals, double targetTotal) {
    Rule body = merged.best.body();
    Links links = merged.best.links();
    double sourceTotal = totals.withSameGapLabels(body);
    double estimated = merged.joint / (byRoot ? rootTotals[body.label()] : targetTotal);
    float[] scores = {
      log(merged.joint / targetTotal),
      lexicon.sourceGivenTarget(body.source(), body.target(), links),
      log(merged.joint / sourceTotal),
      lexicon.targetGivenSource(body.source(), body.target(), links),
      log(trained == null ? estimated : merged.trained),
      (float) pcfg.logProbability(body)
    };
    if (extraScores) {
      int next = scores.length;
      scores = Arrays.copyOf(scores, labelled.scores().size());
      scores[next++] = log(totals.shareOfWords(body));
      scores[next++] = 1f / merged.pairs;
      scores[next] = isUnlexicalized(body) ? 1 : 0;
    }
    Tally whole = new Tally(body, links, (float) merged.joint, merged.pairs, false, false);
    return whole.toRule(scores, sourceTotal, targetTotal);
  }

  static boolean isUnlexicalized(Rule rule) {
    return rule.arity() == rule.source().length;
  }

  /** Rounding can put a count a hair above its total. */
  private static float log(double probability) {
    return (float) Math.log(Math.max(FLOOR, Math.min(1, probability)));
  }
}
