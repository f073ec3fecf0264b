package org.coppice.neural;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.coppice.api.CoppiceException;
import org.coppice.api.Progress;
import org.coppice.api.Work;
import org.coppice.api.corpus.AlignedCorpus;
import org.coppice.api.corpus.AlignedPair;
import org.coppice.api.corpus.Bitext;
import org.coppice.api.corpus.DevSet;
import org.coppice.api.corpus.Links;
import org.coppice.api.corpus.Sentences;
import org.coppice.api.matrix.MatrixLibrary;
import org.coppice.neural.network.Parameters;
import org.coppice.neural.network.Shape;
import org.coppice.neural.network.SubwordPair;
import org.coppice.neural.network.Transformer;
import org.coppice.neural.subword.Shortlist;
import org.coppice.neural.subword.Subwords;
import org.coppice.neural.train.Batches;
import org.coppice.neural.train.Trainer;

/** The way from a corpus to a {@link NeuralModel}. */
record NeuralTraining(NeuralStage.Config config, MatrixLibrary library, Work work) {
  /** About the most pairs whose links are counted for the shortlist. */
  private static final int LINKED_PAIRS = 200_000;

  /** The most dev pairs whose loss is shown. */
  private static final int DEV_PAIRS = 1000;

  NeuralModel train(AlignedCorpus corpus, DevSet dev, Path checkpoint) throws IOException {
    Direction direction = config.direction();
    Bitext text = view(corpus.text(), direction);
    int words = text.vocabulary().size();
    long[] inSource = frequencies(text.source(), words);
    Subwords subwords =
        Subwords.learn(
            text.vocabulary(), inSource, frequencies(text.target(), words), config.merges());
    Batches batches = new Batches(text, subwords, inSource, work.seed());
    if (batches.pairs() == 0) {
      throw new CoppiceException(
          "no pair is short enough to train a network on; split the corpus into sentences");
    }
    List<SubwordPair> checked =
        IntStream.range(0, Math.min(DEV_PAIRS, dev.size()))
            .mapToObj(i -> unlinked(dev.sources().get(i), dev.references().get(i).get(0)))
            .map(direction::view)
            .map(pair -> batches.encode(pair.source(), pair.target()))
            .toList();
    Shape shape =
        new Shape(
            config.width(),
            config.encoderLayers(),
            config.decoderLayers(),
            subwords.size(),
            subwords.outputs());
    int steps = (int) Math.min(config.maxSteps(), (long) config.epochs() * batches.stepsPerEpoch());
    Parameters weights =
        new Trainer(shape, steps, config.rate(), config.dropout(), library)
            .train(batches, checked, checkpoint, work);
    Progress progress = work.progress();
    progress.count("pairs", batches.pairs());
    progress.count("subwords", subwords.size());
    progress.count("weights", weights.count());
    progress.count("steps", steps);
    return new NeuralModel(
        direction, subwords, shortlist(corpus, direction, subwords), new Transformer(weights));
  }

  private static Shortlist shortlist(AlignedCorpus corpus, Direction direction, Subwords subwords) {
    int stride = 1 + corpus.size() / LINKED_PAIRS;
    return Shortlist.learn(
        () ->
            IntStream.iterate(0, i -> i < corpus.size(), i -> i + stride)
                .mapToObj(i -> direction.view(corpus.pair(i)))
                .iterator(),
        subwords);
  }

  private static Bitext view(Bitext text, Direction direction) {
    IntFunction<AlignedPair> pairs =
        i -> direction.view(unlinked(text.source().get(i), text.target().get(i)));
    return new Bitext(
        text.vocabulary(),
        new Side(text.size(), i -> pairs.apply(i).source()),
        new Side(text.size(), i -> pairs.apply(i).target()));
  }

  private static AlignedPair unlinked(int[] source, int[] target) {
    return new AlignedPair(source, target, Links.NONE);
  }

  private static long[] frequencies(Sentences sentences, int words) {
    long[] counts = new long[words];
    for (int i = 0; i < sentences.size(); i++) {
      for (int word : sentences.get(i)) {
        counts[word]++;
      }
    }
    return counts;
  }

  private record Side(int size, IntFunction<int[]> sentences) implements Sentences {
    @Override
    public int[] get(int index) {
      return sentences.apply(index);
    }
  }
}
