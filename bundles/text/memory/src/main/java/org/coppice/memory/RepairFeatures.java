package org.coppice.memory;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.coppice.api.model.Model;
import org.coppice.api.model.Weights;

/** Compares the repairs of one sentence with the decoder's own translation of it. */
public final class RepairFeatures {
  /** The weight of each of the {@link #values} if there is no dev set. */
  static final List<Double> UNTUNED = List.of(0.0, 1.5, 1.0, 0.7, 0.0, 0.3, -0.3, -0.5, -2.0, -1.0);

  /** No one feature may outweigh all the others. */
  private static final double LARGEST = 3;

  /** What the decoder made of a sentence or of a repair. */
  public record Output(List<String> words, double score, double[] features) {}

  private final Output own;
  private final Adequacy adequacy;
  private final boolean hasLanguageModel;
  private final double norm;

  /** For a sentence and the decoder's best translation. */
  public RepairFeatures(List<String> sentence, Output own, Model model, Weights weights) {
    this.own = own;
    adequacy = new Adequacy(sentence, model);
    hasLanguageModel = !model.targetModels().isEmpty();
    norm =
        IntStream.range(0, own.features().length)
            .mapToDouble(i -> Math.abs(weights.dense(i)))
            .sum();
  }

  /** A repair's features, each scaled to be about 1. */
  public double[] values(Repair repair, Output repaired) {
    int longer = repaired.words().size() - own.words().size();
    return DoubleStream.of(
            1,
            (repair.percent() - 75) / 25.0,
            2 * repair.keptShare() - 1,
            hasLanguageModel ? (repaired.features()[0] - own.features()[0]) / 5 : 0,
            norm == 0 ? 0 : (repaired.score() - own.score()) / norm,
            longer,
            Math.abs(longer),
            repair.doubts(),
            adequacy.lost(repaired.words()) - adequacy.lost(own.words()),
            adequacy.stray(repaired.words()) - adequacy.stray(own.words()))
        .map(value -> Math.max(-LARGEST, Math.min(LARGEST, value)))
        .toArray();
  }
}
