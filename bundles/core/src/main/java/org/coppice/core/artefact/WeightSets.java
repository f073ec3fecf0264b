package org.coppice.core.artefact;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.coppice.api.UsageException;
import org.coppice.api.model.FeatureSpace;
import org.coppice.api.pipeline.Artefact;
import org.coppice.api.pipeline.ModelEditor;
import org.coppice.api.pipeline.ModelView;
import org.coppice.core.model.WeightFile;
import org.coppice.core.model.WeightVector;

/** The named weight sets of a model. */
public final class WeightSets {
  /** The weights that translation uses unless it is told otherwise: those of the last stage. */
  public static final String DEFAULT = "default";

  /** The weights after tuning, without sparse features. */
  public static final String DENSE = "dense";

  /** The weights that tuning starts from. Every model has them, though none stores them. */
  public static final String INITIAL = "initial";

  private static final String FILE = "weights.bin";

  private WeightSets() {}

  /** The names of a model's sets. */
  public static List<String> names(ModelView model) {
    return model.family(Artefact.WEIGHTS).stream().map(Artefact::memberName).toList();
  }

  /** Reads a set. A model that was never tuned has its features' initial weights as its default. */
  public static WeightVector read(ModelView model, String name, FeatureSpace space)
      throws IOException {
    List<String> names = names(model);
    if (names.contains(name)) {
      Path folder = model.folder(Artefact.member(Artefact.WEIGHTS, name));
      return WeightFile.read(folder.resolve(FILE), space);
    }
    if (name.equals(DEFAULT) || name.equals(INITIAL)) {
      return WeightVector.of(space.initialWeights());
    }
    throw new UsageException(
        "the model has no weights named '"
            + name
            + "'; it has "
            + (names.isEmpty() ? DEFAULT : String.join(", ", names)));
  }

  /** Adds or replaces a set. */
  public static void write(ModelEditor model, String name, FeatureSpace space, WeightVector weights)
      throws IOException {
    Path folder = model.create(Artefact.named(Artefact.member(Artefact.WEIGHTS, name)));
    WeightFile.write(weights, space, folder.resolve(FILE));
  }
}
