package org.coppice.forest.rules;

import it.unimi.dsi.fastutil.HashCommon;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.coppice.api.Progress;
import org.coppice.api.corpus.AlignedCorpus;
import org.coppice.api.grammar.Rule;
import org.coppice.api.grammar.RuleTable;
import org.coppice.api.grammar.TableSchema;
import org.coppice.api.learn.Example;
import org.coppice.api.lm.TargetModel;
import org.coppice.api.model.FeatureSpace;
import org.coppice.api.model.Model;
import org.coppice.api.model.Weights;
import org.jspecify.annotations.Nullable;

/** A rule table, readied for training. Thread-safe; each thread reads through a {@link Reader}. */
public final class TrainingRules {
  /** How far down a source side's list a rule is looked at as a rival, as in the decoder. */
  private static final int READ_LIMIT = 100;

  /** How many rules of a source side the decoder keeps by default. */
  private static final int TABLE_LIMIT = 20;

  /** One of so many rivals is drawn at random, and the others are the best. */
  private static final int DRAWN_ONE_IN = 4;

  /** The rules that are kept to move up into the places of those that leave-one-out takes away. */
  private static final int SPARE = 4;

  /**
   * Each cache takes one of so many parts of the heap. The sparse weights need most of the rest.
   */
  private static final int HEAP_PARTS = 10;

  private record Ranked(Rule rule, double estimate) {}

  private final Model model;
  private final Weights dense;
  private final int rivals;

  /** How many rules of a source side the rivals are drawn from. */
  private final int listed;

  private final RuleFilter filter;
  private final SideCache<RivalRules> rivalCache;
  private final SideCache<ReferenceRules> referenceCache;
  private final @Nullable MeanLeaveOneOut leaveOneOut;

  /**
   * Reads the table once.
   *
   * @param dense the weights that rank the rules of a source side
   * @param rivals how many rules of a source side compete
   */
  public TrainingRules(
      Model model,
      Weights dense,
      AlignedCorpus corpus,
      int rivals,
      boolean leavesOneOut,
      TablePruning pruning,
      Progress progress)
      throws IOException {
    long words = 0;
    for (int pair = 0; pair < corpus.size(); pair++) {
      words += corpus.text().source().get(pair).length;
    }
    this.model = model;
    this.dense = dense;
    this.rivals = rivals;
    this.listed = Math.max(rivals, TABLE_LIMIT);
    this.filter = RuleFilter.of(model.table(), words, leavesOneOut, progress);
    this.rivalCache = new SideCache<>(words, Runtime.getRuntime().maxMemory() / HEAP_PARTS);
    this.referenceCache = new SideCache<>(words, Runtime.getRuntime().maxMemory() / HEAP_PARTS);
    this.leaveOneOut =
        leavesOneOut ? new MeanLeaveOneOut(model.table().schema(), corpus, pruning) : null;
  }

  public Reader reader() {
    return new Reader();
  }

  /** Looks up rules for one pair after another. It belongs to one thread. */
  public final class Reader {
    private final RuleTable.Cursor cursor = model.table().cursor();
    private final FeatureSpace.Evaluator evaluator = model.features().evaluator();
    private final List<TargetModel.Scorer> scorers =
        model.targetModels().stream().map(TargetModel::scorer).toList();
    private final SentenceNgrams reference = new SentenceNgrams();
    private long seed;

    private Reader() {}

    /** What can be ruled out without a look-up. */
    public RuleFilter filter() {
      return filter;
    }

    /** The table's names. */
    public TableSchema schema() {
      return model.table().schema();
    }

    /** Turns to the pair that has this translation. */
    public void startPair(int[] translation) {
      reference.reset(translation);
      seed = SideHashes.hash(translation);
    }

    /**
     * The most promising rules with a source side and labels, best first; null stands for any gap
     * labels. If the decoder has more, the last few are drawn from all the rest of its list. The
     * draw differs by pair but ignores which rule is right, so it favours none.
     */
    public List<Rule> rivals(int[] source, int label, int @Nullable [] gapLabels) {
      long hash = SideHashes.hash(source);
      RivalRules side = filter.mayHaveSide(hash) ? rivalRules(hash, source) : RivalRules.EMPTY;
      int limit = gapLabels != null ? listed : isLabelled() ? side.others.length : rivals;
      List<Rule> found = new ArrayList<>(Math.min(limit, side.others.length));
      for (int i = 0; i < side.others.length && found.size() < limit; i++) {
        Rule rule = side.others[i];
        if (fits(rule, label, gapLabels)) {
          // Its source side is in the pair. If its target words are too, the pair likely gave it.
          Rule seen =
              leaveOneOut != null && reference.hasWordsOf(rule.target()) ? side.own[i] : rule;
          if (seen != null) {
            found.add(seen);
          }
        }
      }
      return gapLabels == null ? found : drawn(found, hash);
    }

    private List<Rule> drawn(List<Rule> listed, long side) {
      if (listed.size() <= rivals) {
        return listed;
      }
      List<Rule> drawn = new ArrayList<>(rivals);
      int sure = rivals - rivals / DRAWN_ONE_IN;
      for (int i = 0; drawn.size() < rivals; i++) {
        long lot = HashCommon.murmurHash3(seed + side + i);
        if (i < sure || Math.floorMod(lot, listed.size() - i) < rivals - drawn.size()) {
          drawn.add(listed.get(i));
        }
      }
      return drawn;
    }

    /** The likeliest rule that the pair gave with these sides and labels, or null. */
    public @Nullable Rule find(int[] source, int[] target, int label, int[] gapLabels) {
      long sourceHash = SideHashes.hash(source);
      long targetHash = SideHashes.hash(target);
      ReferenceRules side =
          filter.mayHaveRule(sourceHash, targetHash)
              ? referenceRules(sourceHash, source)
              : ReferenceRules.EMPTY;
      for (int i = side.first(targetHash); side.hasTarget(i, targetHash); i++) {
        if (fits(side.get(i), label, gapLabels)) {
          return side.get(i);
        }
      }
      return null;
    }

    /** Adds the rules that the pair gave with a source side and a target side of this hash. */
    public void findAll(int[] source, long sourceHash, long targetHash, List<Rule> found) {
      ReferenceRules side = referenceRules(sourceHash, source);
      for (int i = side.first(targetHash); side.hasTarget(i, targetHash); i++) {
        found.add(side.get(i));
        if (!isLabelled()) {
          return;
        }
      }
    }

    private ReferenceRules referenceRules(long hash, int[] source) {
      ReferenceRules side = referenceCache.get(hash);
      if (side == null) {
        side =
            ReferenceRules.of(
                hash, cursor.rules(source, source.length, Integer.MAX_VALUE), leaveOneOut);
        referenceCache.put(side);
      }
      return side;
    }

    private RivalRules rivalRules(long hash, int[] source) {
      RivalRules side = rivalCache.get(hash);
      if (side == null) {
        int kept =
            isLabelled()
                ? Integer.MAX_VALUE
                : (int) Math.min(Integer.MAX_VALUE, (long) listed + SPARE);
        int limit = Math.max(READ_LIMIT, kept);
        List<Rule> rules = cursor.rules(source, source.length, limit);
        double sourceShare =
            leaveOneOut == null || rules.size() < limit
                ? MeanLeaveOneOut.sourceShare(rules)
                : referenceRules(hash, source).sourceShare;
        side = new RivalRules(hash, best(rules, kept), leaveOneOut, sourceShare);
        rivalCache.put(side);
      }
      return side;
    }

    /** Ranks as the decoder does. */
    private List<Rule> best(List<Rule> rules, int most) {
      return rules.size() < 2
          ? rules
          : rules.stream()
              .map(rule -> new Ranked(rule, estimate(rule)))
              .sorted(Comparator.comparingDouble(Ranked::estimate).reversed())
              .limit(most)
              .map(Ranked::rule)
              .toList();
    }

    private double estimate(Rule rule) {
      double estimate = evaluator.scoreRule(rule, dense);
      for (int i = 0; i < scorers.size(); i++) {
        estimate += dense.dense(i) * scorers.get(i).estimate(rule.target());
      }
      return estimate;
    }

    /** Whether the table has more than one label. */
    public boolean isLabelled() {
      return schema().labels().size() > 1;
    }

    private boolean fits(Rule rule, int label, int @Nullable [] gapLabels) {
      return !isLabelled()
          || ((label == Example.ANY_LABEL || label == rule.label())
              && (gapLabels == null || Arrays.equals(gapLabels, rule.gapLabels())));
    }
  }
}
