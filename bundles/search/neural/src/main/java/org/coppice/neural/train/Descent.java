package org.coppice.neural.train;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coppice.api.matrix.MatrixLibrary;
import org.coppice.api.matrix.Multiplier;
import org.coppice.core.concurrent.Workers;
import org.coppice.neural.network.Dropout;
import org.coppice.neural.network.Loss;
import org.coppice.neural.network.Parameters;
import org.coppice.neural.network.Rows;
import org.coppice.neural.network.SubwordPair;

/**
 * Steps of gradient descent. A batch is always cut into the same shards, whose gradients are added
 * in their order, so the weights do not depend on the number of threads.
 */
final class Descent {
  static final int SHARDS = 4;

  private static final float WEIGHT_DECAY = 0.1f;
  private static final int DEV_BATCH = 32;

  private final Checkpoint state;
  private final Dropout dropout;
  private final Workers workers;
  private final List<Multiplier> multipliers;
  private final List<Loss> losses;
  private final List<Parameters> gradients;

  /** One for each matrix after the embeddings. */
  private final List<Muon> optimisers;

  Descent(Checkpoint state, Dropout dropout, MatrixLibrary library, Workers workers) {
    this.state = state;
    this.dropout = dropout;
    this.workers = workers;
    Parameters weights = state.weights();
    multipliers = Stream.generate(library::multiplier).limit(workers.size()).toList();
    losses = multipliers.stream().map(multiplier -> new Loss(weights, multiplier)).toList();
    gradients = Stream.generate(() -> new Parameters(weights.shape())).limit(SHARDS).toList();
    optimisers =
        IntStream.range(1, weights.size())
            .mapToObj(weights::matrix)
            .map(matrix -> new Muon(matrix.length, matrix[0].length))
            .toList();
  }

  /** Changes the weights, and returns the batch's loss before that. */
  double step(List<SubwordPair> batch, int stepsDone, float rate, long seed) {
    List<List<SubwordPair>> shards = shards(batch);
    double[] loss = new double[shards.size()];
    workers.forEach(
        loss.length,
        (worker, i) ->
            loss[i] =
                losses
                    .get(worker)
                    .differentiate(shards.get(i), dropout, Batches.mix(seed, i), gradients.get(i)));
    workers.forEach(
        state.weights().size(),
        (worker, i) -> update(i, sum(i, loss.length), stepsDone, rate, multipliers.get(worker)));
    return total(loss);
  }

  /** The loss for each target subword, without dropout. */
  double meanLoss(List<SubwordPair> pairs) {
    double[] loss = new double[(pairs.size() + DEV_BATCH - 1) / DEV_BATCH];
    workers.forEach(
        loss.length,
        (worker, i) -> {
          int end = Math.min(pairs.size(), (i + 1) * DEV_BATCH);
          loss[i] = losses.get(worker).of(pairs.subList(i * DEV_BATCH, end));
        });
    return total(loss) / pairs.stream().mapToInt(pair -> pair.target().length).sum();
  }

  private static double total(double[] values) {
    return Arrays.stream(values).sum();
  }

  /** Deals the pairs out by their length, so that the shards take equally long. */
  private static List<List<SubwordPair>> shards(List<SubwordPair> batch) {
    List<SubwordPair> sorted =
        batch.stream().sorted(Comparator.comparingInt(SubwordPair::size)).toList();
    List<List<SubwordPair>> shards = new ArrayList<>();
    for (int i = 0; i < sorted.size(); i++) {
      if (i < SHARDS) {
        shards.add(new ArrayList<>());
      }
      shards.get(i % SHARDS).add(sorted.get(i));
    }
    return shards;
  }

  private float[][] sum(int matrix, int shards) {
    float[][] sum = gradients.get(0).matrix(matrix);
    for (int row = 0; row < sum.length; row++) {
      for (int shard = 1; shard < shards; shard++) {
        Rows.add(sum[row], 1, gradients.get(shard).matrix(matrix)[row]);
      }
    }
    return sum;
  }

  private void update(int matrix, float[][] step, int done, float rate, Multiplier multiplier) {
    float[][] means = state.means().matrix(matrix);
    if (matrix == Parameters.EMBEDDINGS) {
      Adam.toStep(step, means, state.squares().matrix(matrix), done);
    } else {
      optimisers.get(matrix - 1).toStep(step, means, multiplier);
    }
    float[][] weights = state.weights().matrix(matrix);
    for (int row = 0; row < weights.length; row++) {
      Rows.combine(weights[row], 1 - rate * WEIGHT_DECAY, weights[row], -rate, step[row]);
    }
  }
}
