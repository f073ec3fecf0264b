package org.coppice.core.artefact;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.coppice.api.CoppiceException;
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

  /** The features that a set has weights for, if the model stores that set. */
  public static Optional<WeightFile.Contents> contents(ModelView model, String name)
      throws IOException {
    return names(model).contains(name)
        ? Optional.of(WeightFile.contents(file(model, name)))
        : Optional.empty();
  }

  /** The sparse functions that any of a model's sets was learned beside. */
  public static Set<String> templates(ModelView model) throws IOException {
    Set<String> templates = new HashSet<>();
    for (String name : names(model)) {
      templates.addAll(templates(model, name));
    }
    return templates;
  }

  private static Set<String> templates(ModelView model, String name) throws IOException {
    try {
      return contents(model, name).map(WeightFile.Contents::templates).orElse(Set.of());
    } catch (CoppiceException damaged) {
      // Whoever reads that set is told. It must not keep others from being used, or itself from
      // going.
      return Set.of();
    }
  }

  /**
   * Reads a set. A model that was never tuned has its features' initial weights as its default.
   *
   * @throws UsageException if the set uses a template of the model that the space lacks
   */
  public static WeightVector read(ModelView model, String name, FeatureSpace space)
      throws IOException {
    List<String> names = names(model);
    if (names.contains(name)) {
      requireTemplates(model, name, space);
      return WeightFile.read(file(model, name), space);
    }
    if (name.equals(DEFAULT) || name.equals(INITIAL)) {
      return WeightVector.of(space.initialWeights());
    }
    throw unknown(name, names);
  }

  /** Adds or replaces a set. */
  public static void write(ModelEditor model, String name, FeatureSpace space, WeightVector weights)
      throws IOException {
    Set<String> lost = new HashSet<>(templates(model, name));
    Path folder = model.create(Artefact.named(Artefact.member(Artefact.WEIGHTS, name)));
    WeightFile.write(weights, space, folder.resolve(FILE));
    lost.removeAll(space.sparseNames());
    dropOrphans(model, lost);
  }

  /**
   * Deletes a set, and the templates that no other set knows. A model needs a default, so {@value
   * #DENSE} takes the place of that one.
   */
  public static void delete(ModelEditor model, String name) throws IOException {
    List<String> names = names(model);
    if (!names.contains(name)) {
      throw unknown(name, names);
    }
    Set<String> lost = templates(model, name);
    String artefact = Artefact.member(Artefact.WEIGHTS, name);
    if (!name.equals(DEFAULT)) {
      model.remove(artefact);
    } else if (names.contains(DENSE)) {
      Files.copy(file(model, DENSE), model.create(Artefact.named(artefact)).resolve(FILE));
    } else {
      throw new UsageException(
          "the model has no dense weights to take the place of its default ones; train it again to replace them");
    }
    dropOrphans(model, lost);
  }

  private static void dropOrphans(ModelEditor model, Set<String> templates) throws IOException {
    Set<String> kept = templates.isEmpty() ? Set.of() : templates(model);
    for (String template : templates) {
      if (!kept.contains(template)) {
        model.remove(Artefact.member(Artefact.FEATURE, template));
      }
    }
  }

  private static void requireTemplates(ModelView model, String name, FeatureSpace space)
      throws IOException {
    List<String> absent =
        model.family(Artefact.FEATURE).stream()
            .map(Artefact::memberName)
            .filter(function -> !space.sparseNames().contains(function))
            .toList();
    for (String template : WeightFile.contents(file(model, name)).usedTemplates()) {
      if (absent.contains(template)) {
        throw new UsageException(
            "the weights '%s' need the feature-function '%s', which is not installed; deploy its plug-in, or remove them with `coppice weights --delete %s`"
                .formatted(name, template, name));
      }
    }
  }

  private static Path file(ModelView model, String name) throws IOException {
    return model.folder(Artefact.member(Artefact.WEIGHTS, name)).resolve(FILE);
  }

  private static UsageException unknown(String name, List<String> names) {
    return new UsageException(
        "the model has no weights named '"
            + name
            + "'; it has "
            + (names.isEmpty() ? DEFAULT : String.join(", ", names)));
  }
}
