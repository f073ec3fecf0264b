package org.coppice.align;

import it.unimi.dsi.fastutil.floats.FloatArrays;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * How likely each word of a pair is to come from each word of the other side, or from none. It
 * belongs to one thread.
 *
 * <p>A word's translations have a Dirichlet prior centred on its stem's, and a stem's on the
 * uniform distribution. The pair's own links are left out of the counts, as in collapsed sampling
 * and in Wang et al. (2015), so a rare word cannot collect links on its own evidence. Every
 * probability is divided by the emitted type's relative frequency. That leaves the posteriors as
 * they are, and lets a stem's figure stand for any of its words.
 */
final class Emissions {
  /** The weight of the prior, in links. */
  private static final float CONCENTRATION = 10;

  /** The links that two like spellings are granted beforehand. */
  private static final float SAME_SPELLING = 1;

  /** The weight, in tokens, of the corpus's share of unlinked words in each word's own. */
  private static final float UNLINKED_PRIOR = 2;

  /** The words of one side as they are emitted. */
  static final class Side {
    /** From each word of the other side, at {@code position * otherLength + otherPosition}. */
    float[] linked = {};

    /** From no word. */
    final float[] unlinked = new float[SentencePairs.MAX_LENGTH];

    /** The first position of each word's type, under which its own links are summed. */
    private final int[] first = new int[SentencePairs.MAX_LENGTH];

    private final float[] ownLinks = new float[SentencePairs.MAX_LENGTH];
    private final float[] rarity = new float[SentencePairs.MAX_LENGTH];
    private final float[] normaliser = new float[SentencePairs.MAX_LENGTH];

    private void startUniform(int[] types, int otherLength, TypeCounts counts) {
      linked = FloatArrays.grow(linked, types.length * otherLength);
      for (int at = 0; at < types.length; at++) {
        float uniform = counts.rarity(types[at]) / counts.types();
        Arrays.fill(linked, at * otherLength, (at + 1) * otherLength, uniform);
      }
    }

    private void findRepeats(int[] types) {
      for (int at = 0; at < types.length; at++) {
        int earliest = 0;
        while (types[earliest] != types[at]) {
          earliest++;
        }
        first[at] = earliest;
        ownLinks[at] = 0;
      }
    }

    private void read(int[] types, TypeCounts counts) {
      for (int at = 0; at < types.length; at++) {
        float links = Math.max(0, counts.links(types[at]) - ownLinks[first[at]]);
        float tokens = counts.tokens(types[at]) - 1;
        float aboveShare = Math.max(0, tokens - links) / counts.unlinkedShare();
        rarity[at] = counts.rarity(types[at]);
        normaliser[at] = 1 / (links + CONCENTRATION);
        unlinked[at] = (aboveShare + UNLINKED_PRIOR) / (tokens + UNLINKED_PRIOR);
      }
    }
  }

  final Side source = new Side();
  final Side target = new Side();
  private float[] ownLinks = {};

  /** Starts a pair from the uniform distribution over the coarsest types. */
  void start(LinkCounts counts, int[] sourceTypes, int[] targetTypes) {
    source.startUniform(sourceTypes, targetTypes.length, counts.source());
    target.startUniform(targetTypes, sourceTypes.length, counts.target());
  }

  /**
   * Takes the estimates so far as the prior of finer types.
   *
   * @param own the pair's {@link SoftLinks} among the counts, or null if it was counted evenly
   */
  void refine(LinkCounts counts, int[] sourceTypes, int[] targetTypes, int @Nullable [] own) {
    int sources = sourceTypes.length;
    int targets = targetTypes.length;
    source.findRepeats(sourceTypes);
    target.findRepeats(targetTypes);
    sumOwnLinks(sources, targets, own);
    source.read(sourceTypes, counts.source());
    target.read(targetTypes, counts.target());
    WordPairTable joint = counts.joint();
    for (int i = 0; i < sources; i++) {
      int ownRow = source.first[i] * targets;
      for (int j = 0; j < targets; j++) {
        float others =
            joint.get(sourceTypes[i], targetTypes[j]) - ownLinks[ownRow + target.first[j]];
        float count =
            (others > 0 ? others : 0) + (sourceTypes[i] == targetTypes[j] ? SAME_SPELLING : 0);
        int forward = j * sources + i;
        int reverse = i * targets + j;
        target.linked[forward] =
            (count * target.rarity[j] + CONCENTRATION * target.linked[forward])
                * source.normaliser[i];
        source.linked[reverse] =
            (count * source.rarity[i] + CONCENTRATION * source.linked[reverse])
                * target.normaliser[j];
      }
    }
  }

  private void sumOwnLinks(int sources, int targets, int @Nullable [] own) {
    ownLinks = FloatArrays.grow(ownLinks, sources * targets);
    Arrays.fill(ownLinks, 0, sources * targets, 0);
    if (own == null) {
      float weight = LinkCounts.evenWeight(sources, targets);
      for (int i = 0; i < sources; i++) {
        for (int j = 0; j < targets; j++) {
          addOwn(i, j, targets, weight);
        }
      }
    } else {
      for (int link : own) {
        addOwn(SoftLinks.source(link), SoftLinks.target(link), targets, SoftLinks.weight(link));
      }
    }
  }

  private void addOwn(int i, int j, int targets, float weight) {
    ownLinks[source.first[i] * targets + target.first[j]] += weight;
    source.ownLinks[source.first[i]] += weight;
    target.ownLinks[target.first[j]] += weight;
  }
}
