package org.coppice.align;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrellisTest {
  private static final double UNLINKED = 0.3;

  private final Random random = new Random(5);
  private final Emissions.Side emitted = new Emissions.Side();

  @ParameterizedTest
  @CsvSource({"1,1", "1,4", "4,1", "3,5", "5,4", "15,3"})
  void posteriorsAndJumpsAreThoseOfEnumeratingEveryPath(int length, int steps) {
    int[] words = random.ints(length, 3, 6).toArray();
    Jumps jumps = randomJumps(words);
    emitted.linked = new float[length * steps];
    for (int at = 0; at < emitted.linked.length; at++) {
      emitted.linked[at] = random.nextFloat(0.1f, 2);
      emitted.unlinked[at] = random.nextFloat(0.1f, 2);
    }
    double[][] posteriors = new double[steps][length];
    double[] meanJump = new double[2];
    double total = 0;
    for (int code = 0; code < Math.pow(length + 1, steps); code++) {
      int[] path = path(code, length, steps);
      double probability = probability(path, words, jumps);
      total += probability;
      int last = -1;
      for (int step = 0; step < steps; step++) {
        if (path[step] >= 0) {
          posteriors[step][path[step]] += probability;
          meanJump[0] += probability * Math.abs(path[step] - last);
          last = path[step];
        }
      }
      meanJump[0] += probability * (length - last);
    }

    Trellis trellis = new Trellis(UNLINKED);
    trellis.run(
        words,
        steps,
        emitted,
        jumps,
        (sentence, from, to, p) -> meanJump[1] += p * Math.abs(to - from));

    for (int step = 0; step < steps; step++) {
      for (int i = 0; i < length; i++) {
        assertThat((double) trellis.posterior(step, i))
            .isCloseTo(posteriors[step][i] / total, within(1e-4));
      }
    }
    assertThat(meanJump[1]).isCloseTo(meanJump[0] / total, within(0.02 * meanJump[1]));
  }

  private static int[] path(int code, int length, int steps) {
    int[] path = new int[steps];
    for (int step = 0, rest = code; step < steps; step++, rest /= length + 1) {
      path[step] = rest % (length + 1) - 1;
    }
    return path;
  }

  private double probability(int[] path, int[] words, Jumps jumps) {
    float[] moves = new float[words.length + 1];
    jumps.from(words, -1, moves);
    double probability = 1;
    for (int step = 0; step < path.length; step++) {
      if (path[step] < 0) {
        probability *= UNLINKED * emitted.unlinked[step];
      } else {
        probability *=
            (1 - UNLINKED) * moves[path[step]] * emitted.linked[step * words.length + path[step]];
        jumps.from(words, path[step], moves);
      }
    }
    return probability * moves[words.length];
  }

  private Jumps randomJumps(int[] words) {
    Jumps even = Jumps.even(new int[6]);
    Jumps.Counts counts = even.counts();
    for (int from = -1; from < words.length; from++) {
      for (int to = 0; to <= words.length; to++) {
        counts.add(words, from, to, random.nextFloat(20, 100));
      }
    }
    return even.estimate(counts);
  }
}
