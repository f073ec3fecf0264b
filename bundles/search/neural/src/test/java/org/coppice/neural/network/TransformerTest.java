package org.coppice.neural.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coppice.api.text.Vocabulary;
import org.coppice.neural.network.PrefixTree.Prefix;
import org.junit.jupiter.api.Test;

class TransformerTest {
  private static final Shape SHAPE = new Shape(32, 2, 2, 15, 11);
  private static final int[] EVERY_OUTPUT = IntStream.range(0, SHAPE.outputs()).toArray();

  private final Random random = new Random(1);
  private final Parameters weights = Parameters.random(SHAPE, 1);
  private final Loss loss = new Loss(weights, new JavaMultiplier());

  /** A wrong entry would change the slope along the gradient, and a missing one that across it. */
  @Test
  void theGradientOfEachMatrixIsThatOfFiniteDifferences() {
    List<SubwordPair> pairs =
        Stream.generate(() -> new SubwordPair(sentence(15, 9), sentence(11, 9))).limit(4).toList();
    Dropout dropout = new Dropout(SHAPE.width(), 0.2, 0.1, 1);
    Parameters gradient = Parameters.random(SHAPE, 2);
    Parameters unused = new Parameters(SHAPE);
    loss.differentiate(pairs, dropout, 7, gradient);

    for (int index = 0; index < weights.size(); index++) {
      float[][] slopes = gradient.matrix(index);
      float norm = (float) Math.sqrt(dot(slopes, slopes));
      for (float[][] direction : List.of(slopes, Parameters.random(SHAPE, 3).matrix(index))) {
        float step = 2e-3f / (float) Math.sqrt(dot(direction, direction));
        move(index, step, direction);
        double above = loss.differentiate(pairs, dropout, 7, unused);
        move(index, -2 * step, direction);
        double below = loss.differentiate(pairs, dropout, 7, unused);
        move(index, step, direction);
        assertThat((above - below) / 4e-3)
            .as("matrix %d", index)
            .isCloseTo(dot(slopes, direction) * step / 2e-3, within(0.01 + 0.005 * norm));
      }
      assertThat(norm).isGreaterThan(0.2f);
    }
  }

  @Test
  void sharedPrefixesScoreAsTrainingScoresEachCandidateApart() {
    int[] source = sentence(15, 12);
    List<int[]> candidates = Stream.generate(() -> sentence(5, 9)).limit(90).toList();
    PrefixTree shared = new Transformer(weights).read(source, EVERY_OUTPUT);
    candidates.subList(0, 70).forEach(candidate -> extend(shared, candidate));

    for (int[] candidate : candidates) {
      double score = score(shared, candidate);
      assertThat(score)
          .isCloseTo(-loss.of(List.of(new SubwordPair(source, candidate))), within(1e-3))
          .isEqualTo(score(new Transformer(weights).read(source, EVERY_OUTPUT), candidate));
    }
  }

  @Test
  void probabilitiesAreNormalisedOverTheShortlistAndTheSubwordItself() {
    int[] source = sentence(15, 5);
    PrefixTree whole = new Transformer(weights).read(source, EVERY_OUTPUT);
    double[] p = IntStream.range(0, 8).mapToDouble(i -> Math.exp(score(whole, i))).toArray();
    PrefixTree narrow = new Transformer(weights).read(source, new int[] {2, 5});

    assertThat(Math.exp(score(narrow, 5))).isCloseTo(p[5] / (p[2] + p[5]), within(1e-4));
    assertThat(Math.exp(score(narrow, 7))).isCloseTo(p[7] / (p[2] + p[5] + p[7]), within(1e-4));
  }

  @Test
  void theFastExponentialIsCloseToTheLibrarys() {
    for (float x = -12; x <= 0; x += 0.25f) {
      assertThat((double) Rows.exp(x)).isCloseTo(Math.exp(x), withinPercentage(0.002));
    }
  }

  private int[] sentence(int subwords, int longest) {
    IntStream words = random.ints(random.nextInt(longest), Vocabulary.FIRST_WORD, subwords);
    return IntStream.concat(words, IntStream.of(Vocabulary.END)).toArray();
  }

  private static double score(PrefixTree tree, int... subwords) {
    return tree.logProbability(tree.empty(), extend(tree, subwords));
  }

  private static Prefix extend(PrefixTree tree, int[] subwords) {
    Prefix prefix = tree.empty();
    for (int subword : subwords) {
      prefix = tree.extend(prefix, subword);
    }
    return prefix;
  }

  private void move(int matrix, float step, float[][] direction) {
    for (int i = 0; i < direction.length; i++) {
      Rows.add(weights.matrix(matrix)[i], step, direction[i]);
    }
  }

  private static double dot(float[][] a, float[][] b) {
    double[] rows = new double[a.length];
    Arrays.setAll(rows, i -> Rows.dot(a[i], b[i]));
    return Arrays.stream(rows).sum();
  }
}
