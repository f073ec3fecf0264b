package org.coppice.decoder;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.coppice.api.grammar.Rule;

/**
 * Scored rules with the same source side and gap labels, likeliest first. Immutable.
 *
 * <p>They are all in one array, since the cache holds millions: as objects they would cost a cache
 * miss for each part, and keep the garbage collector busy.
 *
 * <p>A target side is kept as <i>pieces</i>, each a gap or a run of words. The target models have
 * scored each run already, so the search only joins states.
 */
final class RuleList implements LabelTrie {
  /** A piece that is not a gap. */
  static final int WORDS = -1;

  // The array starts with where each rule's record is. A record has these fields, then its pieces.
  private static final int SCORE = 0;
  private static final int LABEL = 1;
  private static final int PACKED_RULE = 2;
  private static final int PIECES = 3;
  private static final int OPTIMISTIC_SCORE = 4;
  private static final int FIELDS = 5;

  private static final long[] NO_STATES = {};

  private final int[] data;
  private final int size;
  private final int pieceWidth;
  private final float optimisticScore;
  private final int[] source;
  private final int[] gapLabels;

  /** Packs one list after another. It belongs to one thread. */
  static final class Packer {
    private final TargetModels models;
    private final IntArrayList data = new IntArrayList();

    Packer(TargetModels models) {
      this.models = models;
    }

    /** A list of some of these rules, which are in order already. */
    RuleList pack(RuleRanker.Ranked[] ranked, int from, int to) {
      data.size(to - from);
      for (int i = from; i < to; i++) {
        data.set(i - from, data.size());
        addRecord(ranked[i]);
      }
      for (int i = from; i < to; i++) {
        data.set(data.getInt(i - from) + PACKED_RULE, data.size());
        PackedRule.write(ranked[i].rule(), data);
      }
      return new RuleList(data.toIntArray(), to - from, models.count(), ranked[from]);
    }

    private void addRecord(RuleRanker.Ranked ranked) {
      Rule rule = ranked.rule();
      int record = data.size();
      data.size(record + FIELDS);
      int[] target = rule.target();
      float score = ranked.score();
      int pieces = 0;
      for (int start = 0; start < target.length; pieces++) {
        int end = start + 1;
        if (Rule.isGap(target[start])) {
          data.add(Rule.gapIndex(target[start]));
          data.size(data.size() + 2 * models.count());
        } else {
          while (end < target.length && !Rule.isGap(target[end])) {
            end++;
          }
          score += addWords(Arrays.copyOfRange(target, start, end));
        }
        start = end;
      }
      data.set(record + SCORE, Float.floatToRawIntBits(score));
      data.set(record + OPTIMISTIC_SCORE, Float.floatToRawIntBits(ranked.optimisticScore()));
      data.set(record + LABEL, rule.label());
      data.set(record + PIECES, pieces);
    }

    private float addWords(int[] words) {
      data.add(WORDS);
      float score = 0;
      for (int model = 0; model < models.count(); model++) {
        score += models.join(model, words, NO_STATES);
        data.add((int) (models.state(model) >>> Integer.SIZE));
        data.add((int) models.state(model));
      }
      return score;
    }
  }

  private RuleList(int[] data, int size, int models, RuleRanker.Ranked first) {
    this.data = data;
    this.size = size;
    this.pieceWidth = 1 + 2 * models;
    this.optimisticScore = first.optimisticScore();
    this.source = first.rule().source();
    this.gapLabels = first.rule().gapLabels();
  }

  @Override
  public float optimisticScore() {
    return optimisticScore;
  }

  /** A rule's score, with the target models' estimate for its words in place of their scores. */
  float optimisticScore(int rank) {
    return Float.intBitsToFloat(data[data[rank] + OPTIMISTIC_SCORE]);
  }

  int[] source() {
    return source;
  }

  @Override
  public long bytes() {
    return OBJECT_BYTES + (long) Integer.BYTES * data.length;
  }

  int size() {
    return size;
  }

  /** A rule's weighted features and runs of words, without its source context. */
  float score(int rank) {
    return Float.intBitsToFloat(data[data[rank] + SCORE]);
  }

  int label(int rank) {
    return data[data[rank] + LABEL];
  }

  /** A rule, unpacked afresh. */
  Rule rule(int rank) {
    return PackedRule.read(data, data[data[rank] + PACKED_RULE], source, gapLabels, label(rank));
  }

  /** The number of symbols in a rule's target side. */
  int targetLength(int rank) {
    return PackedRule.targetLength(data, data[data[rank] + PACKED_RULE]);
  }

  /** A symbol of a rule's target side. */
  int target(int rank, int index) {
    return PackedRule.target(data, data[data[rank] + PACKED_RULE], index);
  }

  int pieces(int rank) {
    return data[data[rank] + PIECES];
  }

  /** A handle on a piece of a rule's target side. */
  int piece(int rank, int index) {
    return data[rank] + FIELDS + index * pieceWidth;
  }

  /** Which source gap a piece is, or {@link #WORDS}. */
  int gap(int piece) {
    return data[piece];
  }

  /** The state of a run of words. */
  long state(int piece, int model) {
    int at = piece + 1 + 2 * model;
    return (long) data[at] << Integer.SIZE | Integer.toUnsignedLong(data[at + 1]);
  }
}
