package org.coppice.decoder;

import java.util.Arrays;
import java.util.List;

/**
 * The coarse pass of a coarse-to-fine search (Petrov et al. 2008). It sets the pop limit of each
 * span, and prunes matches.
 *
 * <p>It runs the Viterbi inside-outside algorithm over the matches of a whole sentence, each scored
 * by its best rule's optimistic score in its source context. That ignores how phrases fit together,
 * and so asks no target model. The <i>loss</i> of a match or span is how far the best derivation
 * through it falls short of the best of all.
 *
 * <p>Unlike there, the beam tapers off with the loss. The coarse scores are so rough that a plain
 * threshold loses good translations, while a few pops are enough to find most of them.
 */
final class CoarsePass {
  /** A match is dropped when its loss earns it less than this many pops. */
  private static final double LEAST_POPS = 0.5;

  /** At a beam of b, the best b / this matches for each word get at least a seventh of the beam. */
  private static final int SAFE_SHARE = 8;

  /** A loss's bucket is its exponent and first digits, so buckets are in the order of losses. */
  private static final int DROPPED_BITS = 21;

  private final int[] histogram = new int[(Integer.MAX_VALUE >> DROPPED_BITS) + 1];
  private final int beam;
  private final float glue;
  private final float tolerance;

  /** For each position, the best score and the loss of gluing all the words before it. */
  private float[] prefixScores = {};

  private float[] prefixLosses = {};

  /** The loss that divides the beam by e. */
  private float scale = Float.POSITIVE_INFINITY;

  private float threshold = Float.POSITIVE_INFINITY;

  /**
   * A pass that gives everything the whole beam until it has run.
   *
   * @param glue the score of gluing one more phrase
   * @param tolerance about how far a coarse score may be off; infinite for no tapering
   */
  CoarsePass(int beam, float glue, float tolerance) {
    this.beam = beam;
    this.glue = glue;
    this.tolerance = tolerance;
  }

  /**
   * Works out the losses of a sentence.
   *
   * @param spans by falling start and then rising end, so gaps come before the spans around them
   */
  void run(List<ChartSpan> spans, int length) {
    glue(spans, length);
    scale = Float.POSITIVE_INFINITY;
    if (!Float.isFinite(tolerance) || !Float.isFinite(prefixScores[length])) {
      return;
    }
    Arrays.fill(histogram, 0);
    for (int i = spans.size() - 1; i >= 0; i--) {
      ChartSpan span = spans.get(i);
      for (ChartSpan.Match match = span.matches; match != null; match = match.next()) {
        float loss = loss(span, match);
        histogram[bucket(loss)]++;
        for (Gaps gap = match.gaps(); gap != null; gap = gap.before()) {
          gap.span().lowerLoss(loss);
        }
      }
    }
    // The second bound leaves alternatives for n-best lists, and makes a wide enough beam
    // exhaustive.
    scale = Math.max(tolerance, lossOfRank((long) beam * length / SAFE_SHARE) / 2);
    threshold = scale * (float) Math.log(1 + beam / LEAST_POPS);
  }

  private void glue(List<ChartSpan> spans, int length) {
    prefixScores = new float[length + 1];
    prefixLosses = new float[length + 1];
    Arrays.fill(prefixScores, 1, length + 1, Float.NEGATIVE_INFINITY);
    Arrays.fill(prefixLosses, 0, length, Float.POSITIVE_INFINITY);
    for (int i = spans.size() - 1; i >= 0; i--) {
      ChartSpan span = spans.get(i);
      prefixScores[span.end] = Math.max(prefixScores[span.end], glued(span));
    }
    for (ChartSpan span : spans) {
      span.loss = glueLoss(span);
      prefixLosses[span.start] = Math.min(prefixLosses[span.start], span.loss);
    }
  }

  private float glued(ChartSpan span) {
    return prefixScores[span.start] + glue + span.best;
  }

  // The best way into a span or prefix adds exactly 0, so whatever is kept can be built.
  private float glueLoss(ChartSpan span) {
    return prefixLosses[span.end] + (prefixScores[span.end] - glued(span));
  }

  private static float loss(ChartSpan span, ChartSpan.Match match) {
    return span.loss + (span.best - match.estimate());
  }

  private static int bucket(float loss) {
    return (Float.floatToRawIntBits(loss) & Integer.MAX_VALUE) >> DROPPED_BITS;
  }

  /** A loss just above that of so many matches, or infinity if there are no more. */
  private float lossOfRank(long rank) {
    long left = rank;
    for (int bucket = 0; bucket < bucket(Float.POSITIVE_INFINITY); bucket++) {
      left -= histogram[bucket];
      if (left < 0) {
        return Float.intBitsToFloat((bucket + 1) << DROPPED_BITS);
      }
    }
    return Float.POSITIVE_INFINITY;
  }

  private boolean isUnpruned() {
    return scale == Float.POSITIVE_INFINITY;
  }

  boolean keeps(ChartSpan span) {
    return isUnpruned() || span.loss <= threshold;
  }

  boolean keeps(ChartSpan span, ChartSpan.Match match) {
    return isUnpruned() || loss(span, match) <= threshold;
  }

  boolean keepsGluing(ChartSpan span) {
    return isUnpruned() || glueLoss(span) <= threshold;
  }

  int pops(ChartSpan span) {
    return isUnpruned() ? beam : pops(span.loss);
  }

  int pops(ChartSpan span, ChartSpan.Match match) {
    return isUnpruned() ? beam : pops(loss(span, match));
  }

  int gluePops(int end) {
    return isUnpruned() ? beam : pops(prefixLosses[end]);
  }

  private int pops(float loss) {
    return Math.max(1, (int) Math.ceil(beam * Math.exp(-loss / scale)));
  }
}
