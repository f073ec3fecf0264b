package org.coppice.align;

import java.util.Arrays;

/**
 * Forward-backward for one direction of the HMM of Vogel et al. (1996). It belongs to one thread.
 *
 * <p>The state is the position of the last link, which an unlinked word leaves as it is (Och and
 * Ney 2003). One more state, numbered after the positions, means that there has been no link yet.
 * Unlikely states are dropped at each word, so the time is near quadratic in the length, not cubic.
 */
final class Trellis {
  private static final float BEAM = 1e-4f;
  private static final float COUNTED = 0.01f;

  private final float unlinkedOdds;

  /** From each state to each position, and then to the end. */
  private float[][] moves = {};

  /** The probability of each state, given the words before a step. */
  private float[][] states = {};

  /** The forward probability of each step's links; after the backward pass, their posterior. */
  private float[][] links = {};

  private float[] scales = {};
  private float[] backward = {};
  private int[] likely = {};
  private float[] likelyBackward = {};
  private int[] words = {};
  private int steps;

  /** A trellis in which a word has no link with this prior probability. */
  Trellis(double unlinked) {
    this.unlinkedOdds = (float) (unlinked / (1 - unlinked));
  }

  /** Finds the posteriors of IBM Model 1, where all positions are alike. */
  void ignoreOrder(int[] words, int steps, Emissions.Side emitted) {
    start(words, steps);
    int n = words.length;
    for (int step = 0; step < steps; step++) {
      float sum = n * unlinkedOdds * emitted.unlinked[step];
      for (int i = 0; i < n; i++) {
        sum += emitted.linked[step * n + i];
      }
      for (int i = 0; i < n; i++) {
        links[step][i] = emitted.linked[step * n + i] / sum;
      }
    }
  }

  /** Finds the posteriors of links from {@code words} to the emitted side, and counts the jumps. */
  void run(int[] words, int steps, Emissions.Side emitted, Jumps jumps, Jumps.Sink counts) {
    start(words, steps);
    int n = words.length;
    for (int state = 0; state <= n; state++) {
      jumps.from(words, position(state), moves[state]);
      states[0][state] = state == n ? 1 : 0;
    }
    for (int step = 0; step < steps; step++) {
      stepForward(step, emitted);
    }
    end(counts);
    for (int step = steps - 1; step >= 0; step--) {
      stepBack(step, emitted, counts);
    }
  }

  private void stepForward(int step, Emissions.Side emitted) {
    int n = words.length;
    float[] before = states[step];
    float[] linked = links[step];
    Arrays.fill(linked, 0, n + 1, 0);
    for (int state = 0; state <= n; state++) {
      float probability = before[state];
      if (probability > 0) {
        float[] move = moves[state];
        for (int i = 0; i < n; i++) {
          linked[i] += probability * move[i];
        }
      }
    }
    float stay = unlinkedOdds * emitted.unlinked[step];
    float sum = stay;
    for (int i = 0; i < n; i++) {
      linked[i] *= emitted.linked[step * n + i];
      sum += linked[i];
    }
    scales[step] = 1 / sum;
    for (int state = 0; state <= n; state++) {
      float probability = (linked[state] + stay * before[state]) * scales[step];
      states[step + 1][state] = probability < BEAM ? 0 : probability;
    }
  }

  private void end(Jumps.Sink counts) {
    int n = words.length;
    float[] last = states[steps];
    float sum = 0;
    for (int state = 0; state <= n; state++) {
      sum += last[state] * moves[state][n];
    }
    for (int state = 0; state <= n; state++) {
      backward[state] = last[state] > 0 ? moves[state][n] / sum : 0;
      counts.add(words, position(state), n, last[state] * backward[state]);
    }
  }

  private void stepBack(int step, Emissions.Side emitted, Jumps.Sink counts) {
    int n = words.length;
    int kept = 0;
    for (int i = 0; i < n; i++) {
      links[step][i] *= scales[step] * backward[i];
      if (links[step][i] > BEAM) {
        likelyBackward[kept] = emitted.linked[step * n + i] * scales[step] * backward[i];
        likely[kept++] = i;
      }
    }
    float stay = unlinkedOdds * emitted.unlinked[step] * scales[step];
    for (int state = 0; state <= n; state++) {
      float forward = states[step][state];
      backward[state] =
          forward > 0 ? leave(state, forward, kept, counts) + stay * backward[state] : 0;
    }
  }

  /** The backward probability of leaving a state by a link. */
  private float leave(int state, float forward, int kept, Jumps.Sink counts) {
    float[] move = moves[state];
    float sum = 0;
    for (int k = 0; k < kept; k++) {
      sum += move[likely[k]] * likelyBackward[k];
    }
    if (forward * sum > COUNTED) {
      for (int k = 0; k < kept; k++) {
        counts.add(
            words, position(state), likely[k], forward * move[likely[k]] * likelyBackward[k]);
      }
    }
    return sum;
  }

  /** The probability that the word emitted at a step is linked to a position. */
  float posterior(int step, int position) {
    return links[step][position];
  }

  /** The most probable partner of each emitted word. */
  int[] partners() {
    int[] partners = new int[steps];
    for (int step = 0; step < steps; step++) {
      float unlinked = 1;
      int best = 0;
      for (int i = 0; i < words.length; i++) {
        unlinked -= links[step][i];
        best = links[step][i] > links[step][best] ? i : best;
      }
      partners[step] = links[step][best] < unlinked ? Symmetrisation.UNLINKED : best;
    }
    return partners;
  }

  private int position(int state) {
    return state == words.length ? -1 : state;
  }

  private void start(int[] newWords, int newSteps) {
    words = newWords;
    steps = newSteps;
    int size = Math.max(words.length, steps) + 1;
    if (size > moves.length) {
      moves = new float[size][size];
      states = new float[size][size];
      links = new float[size][size];
      scales = new float[size];
      backward = new float[size];
      likely = new int[size];
      likelyBackward = new float[size];
    }
  }
}
