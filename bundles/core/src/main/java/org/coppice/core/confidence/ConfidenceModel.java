package org.coppice.core.confidence;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.coppice.api.model.FeatureSpace;
import org.coppice.api.pipeline.ModelView;
import org.coppice.core.io.BinaryInput;
import org.coppice.core.io.FileFormat;

/**
 * Estimates the {@link EditSimilarity} of a translation to the one that a person would give.
 * Immutable.
 */
public final class ConfidenceModel {
  public static final String ARTEFACT = "confidence";

  /** The fewest dev sentences that it is fitted on. */
  public static final int FEWEST_EXAMPLES = 20;

  private static final FileFormat FORMAT = new FileFormat("confidence model", 1);
  private static final String FILE = "confidence.bin";
  private static final double PRIOR_PRECISION = 10;

  /** A dev sentence's {@link ConfidenceFeatures}, and how like its reference its translation is. */
  public record Example(double[] features, double similarity) {}

  private final List<String> denseNames;
  private final LogisticRegression regression;

  private ConfidenceModel(List<String> denseNames, LogisticRegression regression) {
    this.denseNames = denseNames;
    this.regression = regression;
  }

  /** Fits it to the translations of a model with these dense features. */
  public static ConfidenceModel fit(List<String> denseNames, List<Example> examples) {
    return new ConfidenceModel(
        denseNames,
        LogisticRegression.fit(
            examples.stream().map(Example::features).toList(),
            examples.stream().mapToDouble(Example::similarity).toArray(),
            PRIOR_PRECISION));
  }

  /** From 0 to 1. */
  double estimate(double[] features) {
    return regression.predict(features);
  }

  /** The estimate as a percentage. It stops at 99, since 100 stands for a person's translation. */
  public int percent(double[] features) {
    return (int) Math.min(99, Math.round(100 * estimate(features)));
  }

  /** Whether a model has one. The stage leaves its folder empty if the dev set is too small. */
  public static boolean isIn(ModelView model) throws IOException {
    return model.find(ARTEFACT).isPresent() && Files.exists(model.folder(ARTEFACT).resolve(FILE));
  }

  /** A model's own, for the features that it now translates with. */
  public static Optional<ConfidenceModel> find(ModelView model, FeatureSpace features)
      throws IOException {
    return isIn(model)
        ? Optional.of(read(model.folder(ARTEFACT)).forFeatures(features.denseNames()))
        : Optional.empty();
  }

  /**
   * Later training may add or drop features. A new one counts for nothing, and a lost one as
   * average.
   */
  ConfidenceModel forFeatures(List<String> names) {
    int own = regression.weights().length - denseNames.size();
    IntStream dense =
        names.stream().mapToInt(denseNames::indexOf).map(at -> at < 0 ? -1 : own + at);
    return new ConfidenceModel(
        names, regression.select(IntStream.concat(IntStream.range(0, own), dense).toArray()));
  }

  static ConfidenceModel read(Path folder) throws IOException {
    BinaryInput in = FORMAT.load(folder.resolve(FILE));
    List<String> names = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      names.add(in.readString());
    }
    return new ConfidenceModel(
        names,
        new LogisticRegression(readDoubles(in), readDoubles(in), readDoubles(in), in.readDouble()));
  }

  private static double[] readDoubles(BinaryInput in) {
    return Arrays.stream(in.readLongs()).mapToDouble(Double::longBitsToDouble).toArray();
  }

  public void write(Path folder) throws IOException {
    FORMAT.write(
        folder.resolve(FILE),
        out -> {
          out.writeInt(denseNames.size());
          for (String name : denseNames) {
            out.writeString(name);
          }
          for (double[] values :
              List.of(regression.means(), regression.scales(), regression.weights())) {
            out.writeLongs(Arrays.stream(values).mapToLong(Double::doubleToLongBits).toArray());
          }
          out.writeDouble(regression.bias());
        });
  }
}
