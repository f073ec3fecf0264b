package org.coppice.joint.model;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.coppice.api.CoppiceException;
import org.coppice.api.Progress;
import org.coppice.api.corpus.AlignedCorpus;

/** Trains one view's network on one thread, with a rate that falls linearly to 0. */
record NetworkTrainer(int width, int epochs, double rate, double dropout) {
  Network train(View view, AlignedCorpus corpus, long seed, Progress.Task progress) {
    SplittableRandom random = new SplittableRandom(seed);
    Lexicon lexicon = Lexicon.of(view.orient(corpus.text()));
    Network network = Network.random(lexicon, width, random);
    Backpropagation pass = new Backpropagation(network, dropout, random);
    int[] order = IntStream.range(0, corpus.size()).toArray();
    long steps = (long) epochs * order.length;
    long step = 0;
    for (int epoch = 0; epoch < epochs; epoch++) {
      for (int pair : IntArrays.shuffle(order, new Random(random.nextLong()))) {
        double logProbability =
            pass.learn(view.contexts(corpus.pair(pair), lexicon), rate * (steps - step++) / steps);
        if (!Double.isFinite(logProbability)) {
          throw new CoppiceException(
              view.featureName()
                  + " diverged in epoch "
                  + (epoch + 1)
                  + "; lower the setting rate");
        }
        progress.advance(1);
      }
    }
    return network;
  }
}
