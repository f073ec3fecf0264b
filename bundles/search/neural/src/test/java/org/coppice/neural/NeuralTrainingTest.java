package org.coppice.neural;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.coppice.api.CoppiceException;
import org.coppice.api.Progress;
import org.coppice.api.Settings;
import org.coppice.api.Work;
import org.coppice.api.corpus.AlignedCorpus;
import org.coppice.api.corpus.AlignedPair;
import org.coppice.api.corpus.DevSet;
import org.coppice.api.corpus.Links;
import org.coppice.api.model.Accumulator;
import org.coppice.api.model.TranslationFeatures;
import org.coppice.api.text.Vocabulary;
import org.coppice.contracts.ToyCorpus;
import org.coppice.neural.subword.Subwords;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class NeuralTrainingTest {
  static final Settings TINY =
      Settings.NONE.with("width", 32).with("encoder-layers", 1).with("decoder-layers", 1);

  private static final int TRAINED = 96;

  private final AlignedCorpus all = ToyCorpus.of(TRAINED + 20);
  private final int words = all.text().vocabulary().size();

  @SuppressWarnings("NullAway.Init") // JUnit sets it.
  @TempDir
  Path folder;

  @ParameterizedTest
  @EnumSource
  void prefersNewSentencesOwnTranslationsToEachOthers(Direction direction) throws IOException {
    Settings settings =
        TINY.with("epochs", 4).with("direction", Settings.spelling(direction.name()));
    train(settings, 2, Progress.SILENT).write(folder);
    NeuralFeatures.Bound features = new NeuralFeatures.Bound(NeuralModel.read(folder), words);

    List<Double> leads = new ArrayList<>();
    for (int i = TRAINED + 1; i < all.size(); i++) {
      AlignedPair one = all.pair(i - 1);
      AlignedPair other = all.pair(i);
      leads.add(lead(features, one, other) + lead(features, other, one));
    }

    assertThat(leads).filteredOn(lead -> lead > 0.01).hasSizeGreaterThan(leads.size() * 3 / 4);
  }

  private static double lead(NeuralFeatures.Bound features, AlignedPair own, AlignedPair other) {
    TranslationFeatures scorer = features.forSentence(own.source());
    return values(scorer, own.target())[0] - values(scorer, other.target())[0];
  }

  @Test
  void aDirectionTurnsTheLinksWithTheWords() {
    AlignedPair pair =
        new AlignedPair(new int[] {3, 4}, new int[] {5, 6, 7}, Links.of(Links.pack(1, 0)));

    assertThat(Direction.RIGHT_TO_LEFT.view(pair))
        .extracting(AlignedPair::source, AlignedPair::target, AlignedPair::links)
        .containsExactly(pair.source(), new int[] {7, 6, 5}, Links.of(Links.pack(1, 2)));
    assertThat(Direction.TARGET_TO_SOURCE.view(pair))
        .extracting(AlignedPair::source, AlignedPair::target, AlignedPair::links)
        .containsExactly(pair.target(), pair.source(), Links.of(Links.pack(0, 1)));
  }

  @Test
  void aStoppedTrainingGoesOnToTheSameModelOnOtherThreads() throws IOException {
    Settings settings = TINY.with("epochs", 2);
    byte[] whole = bytes(train(settings, 1, Progress.SILENT));
    Files.delete(folder.resolve("checkpoint"));
    assertThatThrownBy(() -> train(settings, 2, new Stopping(20)))
        .isInstanceOf(CancellationException.class);

    assertThat(bytes(train(settings, 3, new Stopping(17)))).isEqualTo(whole);
  }

  @Test
  void theValuesOfThePrefixesAddUpToThoseOfTheTranslation() throws IOException {
    NeuralModel model = train(TINY.with("max-steps", 2), 1, Progress.SILENT);
    AlignedPair pair = all.pair(0);
    int[] ended = Arrays.copyOf(pair.target(), pair.target().length + 1);
    ended[ended.length - 1] = Vocabulary.END;
    Sum sum = new Sum(new double[3]);

    new NeuralFeatures.Bound(model, words)
        .reading(pair.source())
        .addLastWords(
            IntStream.rangeClosed(1, ended.length).mapToObj(n -> Arrays.copyOf(ended, n)).toList(),
            unused -> sum);

    assertThat(sum.values())
        .containsExactly(
            values(new NeuralFeatures.Bound(model, words).reading(pair.source()), pair.target()),
            within(1e-9));
    assertThat(sum.values()[1]).isEqualTo(pair.target().length);
  }

  @Test
  void aWordThatWasAddedAfterTrainingIsNeverDoubtedButAnUnknownOneIs() throws IOException {
    NeuralModel model = train(TINY.with("max-steps", 2), 1, Progress.SILENT);

    double[] probabilities =
        new NeuralFeatures.Bound(model, words + 1)
            .reading(new int[] {words, words + 1})
            .probabilities(new int[] {words, words + 1});

    assertThat(probabilities[0]).isEqualTo(1);
    assertThat(probabilities[1]).isStrictlyBetween(0.0, 0.5);
  }

  @Test
  void aCorrectionsNewLinkIsFreeInAnySentenceAndAKnownOneBetweenItsNeighbours() throws IOException {
    NeuralModel model = train(TINY.with("max-steps", 2), 1, Progress.SILENT);
    AlignedPair pair = all.pair(0);
    int source = pair.source()[pair.links().source(0)];
    int usual = pair.target()[pair.links().target(0)];
    int unusual =
        Arrays.stream(pair.target())
            .filter(word -> !isLinked(model, source, word))
            .findFirst()
            .orElseThrow();
    int other = words + 5;
    Links both = Links.of(Links.pack(1, 0), Links.pack(1, 1));
    AlignedPair correction =
        new AlignedPair(new int[] {other, source}, new int[] {usual, unusual}, both);
    CorrectedWords corrected = new CorrectedWords(model, List.of(correction));

    assertThat(corrected.of(new int[] {other}).toIntArray()).isEmpty();
    assertThat(corrected.of(new int[] {source, other}).toIntArray()).containsExactly(unusual);
    assertThat(corrected.of(new int[] {other, other, source, other}).toIntArray())
        .containsExactlyInAnyOrder(usual, unusual);
    assertThat(
            new NeuralFeatures.Bound(model, words, corrected)
                .reading(new int[] {source})
                .probabilities(new int[] {unusual, usual}))
        .satisfies(p -> assertThat(p[0]).isEqualTo(1), p -> assertThat(p[1]).isLessThan(0.2));
  }

  private static boolean isLinked(NeuralModel model, int source, int target) {
    Subwords subwords = model.subwords();
    return model.shortlist().links(subwords.ofSourceWord(source), subwords.ofTargetWord(target));
  }

  @Test
  void aDamagedFileIsRefused() throws IOException {
    byte[] bytes = bytes(train(TINY.with("max-steps", 1), 1, Progress.SILENT));
    bytes[bytes.length / 2]++;
    Files.write(folder.resolve(NeuralModel.FILE), bytes);

    assertThatThrownBy(() -> NeuralModel.read(folder))
        .isInstanceOf(CoppiceException.class)
        .hasMessageContaining(NeuralModel.FILE + ": corrupt");
  }

  private NeuralModel train(Settings settings, int threads, Progress progress) throws IOException {
    return new NeuralTraining(
            settings.as(NeuralStage.Config.class),
            new JavaMatrices(),
            new Work(threads, 1, folder, progress))
        .train(
            ToyCorpus.of(TRAINED), new DevSet(List.of(), List.of()), folder.resolve("checkpoint"));
  }

  private byte[] bytes(NeuralModel model) throws IOException {
    model.write(folder);
    return Files.readAllBytes(folder.resolve(NeuralModel.FILE));
  }

  private static double[] values(TranslationFeatures features, int[] target) {
    Sum sum = new Sum(new double[3]);
    features.add(target, Links.NONE, sum);
    return sum.values();
  }

  private record Sum(double[] values) implements Accumulator {
    @Override
    public void dense(int index, double value) {
      values[index] += value;
    }

    @Override
    public void sparse(long key, double value) {
      throw new AssertionError("the network has no sparse features");
    }
  }

  /** Cancels a task after so many steps. */
  private record Stopping(int last) implements Progress {
    @Override
    public Task start(String label, long total) {
      long[] done = {0};
      return steps -> {
        done[0] += steps;
        if (done[0] == last) {
          throw new CancellationException();
        }
      };
    }
  }
}
