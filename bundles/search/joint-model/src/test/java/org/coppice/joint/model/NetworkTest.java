package org.coppice.joint.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coppice.api.CoppiceException;
import org.coppice.api.corpus.AlignedCorpus;
import org.coppice.api.corpus.AlignedPair;
import org.coppice.api.corpus.Bitext;
import org.coppice.api.corpus.Links;
import org.coppice.api.corpus.Sentences;
import org.coppice.api.text.Vocabulary;
import org.coppice.core.text.WordList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class NetworkTest {
  private static final int WORDS = 12;

  private final Random random = new Random(1);
  private final WordList vocabulary = new WordList();
  private final AlignedCorpus corpus = mirrored();

  /** Each target is its source backwards, word for word. */
  private AlignedCorpus mirrored() {
    IntStream.range(0, 2 * WORDS).forEach(i -> vocabulary.add("w" + i));
    List<AlignedPair> pairs = Stream.generate(this::pair).limit(400).toList();
    Sentences source = Sentences.of(pairs.stream().map(AlignedPair::source).toList());
    Sentences target = Sentences.of(pairs.stream().map(AlignedPair::target).toList());
    return new AlignedCorpus(
        new Bitext(vocabulary, source, target), pairs.stream().map(AlignedPair::links).toList());
  }

  private AlignedPair pair() {
    int[] source = random.ints(4, Vocabulary.FIRST_WORD, Vocabulary.FIRST_WORD + WORDS).toArray();
    int[] target = IntStream.range(0, 4).map(i -> source[3 - i] + WORDS).toArray();
    return new AlignedPair(
        source, target, Links.of(IntStream.range(0, 4).map(i -> Links.pack(3 - i, i)).toArray()));
  }

  private Network untrained() {
    return Network.random(Lexicon.of(corpus.text()), 16, new SplittableRandom(1));
  }

  private static double logProbability(View view, Network network, AlignedPair pair) {
    ViewScorer scorer = new ViewScorer(view, network);
    scorer.score(pair);
    return scorer.words + scorer.moves;
  }

  @Test
  void theProbabilitiesOfAllWordsSumToOne() {
    Network network = untrained();
    ForwardPass pass = new ForwardPass(network);
    int[] slots = View.FORWARD.contexts(corpus.pair(0), network.lexicon()).wordSlots(1);
    int[] predicted =
        IntStream.concat(
                IntStream.of(Vocabulary.NONE, Vocabulary.END),
                IntStream.range(0, WORDS).map(i -> Vocabulary.FIRST_WORD + WORDS + i))
            .toArray();

    assertThat(
            Arrays.stream(network.lexicon().number(predicted))
                .mapToDouble(word -> Math.exp(pass.word(slots, word)))
                .sum())
        .isCloseTo(1, within(1e-5));
  }

  @Test
  void aSmallStepFollowsTheGradientOfFiniteDifferences() {
    AlignedPair pair = corpus.pair(0);
    Network before = untrained();
    Network after = untrained();
    double rate = 1e-4;
    new Backpropagation(after, 0, new SplittableRandom(1))
        .learn(View.FORWARD.contexts(pair, after.lexicon()), rate);

    int word = before.lexicon().number(pair.source())[1];
    for (int unit = 0; unit < before.width(); unit++) {
      assertThat((after.vectors()[word][unit] - before.vectors()[word][unit]) / rate)
          .isCloseTo(slope(before, before.vectors()[word], unit, pair), within(0.02));
      assertThat(
              (after.outputs()[0][unit] - before.outputs()[0][unit])
                  / rate
                  / Backpropagation.OUTPUT_RATE)
          .isCloseTo(slope(before, before.outputs()[0], unit, pair), within(0.02));
    }
  }

  private static double slope(Network network, float[] row, int unit, AlignedPair pair) {
    float value = row[unit];
    float step = 2e-4f;
    row[unit] = value + step;
    double above = logProbability(View.FORWARD, network, pair);
    row[unit] = value - step;
    double below = logProbability(View.FORWARD, network, pair);
    row[unit] = value;
    return (above - below) / (2 * step);
  }

  @ParameterizedTest
  @EnumSource
  void aStoredNetworkPrefersTheRightWordsInTheRightOrder(View view, @TempDir Path folder)
      throws IOException {
    new NetworkTrainer(48, 6, 0.1, 0.1)
        .train(view, corpus, 1, steps -> {})
        .write(folder.resolve("network"));
    Network network = Network.read(folder.resolve("network"));
    int[] source = {3, 4, 5, 6};
    Links mirror = corpus.links().get(0);
    Links straight = Links.of(IntStream.range(0, 4).map(i -> Links.pack(i, i)).toArray());

    double right =
        logProbability(view, network, new AlignedPair(source, new int[] {18, 17, 16, 15}, mirror));

    assertThat(
            right
                - logProbability(
                    view, network, new AlignedPair(source, new int[] {18, 22, 16, 15}, mirror)))
        .isGreaterThan(2);
    assertThat(
            right
                - logProbability(
                    view, network, new AlignedPair(source, new int[] {15, 16, 17, 18}, straight)))
        .isGreaterThan(2);
    assertThat(
            logProbability(view, network, new AlignedPair(new int[] {99}, new int[0], Links.NONE)))
        .isFinite();
  }

  @Test
  void aRateThatDivergesIsNamed() {
    assertThatThrownBy(
            () -> new NetworkTrainer(16, 2, 50, 0).train(View.FORWARD, corpus, 1, steps -> {}))
        .isInstanceOf(CoppiceException.class)
        .hasMessageContaining("lower the setting rate");
  }
}
