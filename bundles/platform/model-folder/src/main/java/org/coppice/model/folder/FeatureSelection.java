package org.coppice.model.folder;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.coppice.api.model.Features;
import org.coppice.api.pipeline.Artefact;
import org.coppice.api.pipeline.ModelView;
import org.coppice.core.artefact.WeightSets;
import org.coppice.core.model.FeatureSet;
import org.coppice.core.model.WeightFile;

/**
 * Chooses which of a model's feature functions to bind, so that one that nobody uses is not missed.
 */
record FeatureSelection(ModelView model, List<String> installed, Binder binder) {
  @FunctionalInterface
  interface Binder {
    Features bind(Artefact function) throws IOException;
  }

  private record UnusedTemplate() implements Features {
    @Override
    public boolean isSparse() {
      return true;
    }
  }

  /** All functions, but for sparse templates that are not installed. */
  List<FeatureSet.Named> available() throws IOException {
    Set<String> absent = new HashSet<>();
    for (Artefact function : Defaults.features(model)) {
      if (!installed.contains(function.service())) {
        absent.add(function.memberName());
      }
    }
    if (!absent.isEmpty()) {
      absent.retainAll(WeightSets.templates(model));
    }
    return allBut(absent);
  }

  /**
   * The functions of one set. A template that it does not use keeps its place in n-best lists, but
   * is not bound. Only a bound function tells its dense features, so a template is bound after all
   * while some dense weight has no place yet.
   */
  List<FeatureSet.Named> neededBy(String weightSet) throws IOException {
    Optional<WeightFile.Contents> stored = WeightSets.contents(model, weightSet);
    Set<String> templates = WeightSets.templates(model);
    Set<String> used = stored.map(WeightFile.Contents::usedTemplates).orElse(Set.of());
    Map<String, Double> unplaced =
        new HashMap<>(stored.map(WeightFile.Contents::dense).orElse(Map.of()));
    model.family(Artefact.LM).forEach(lm -> unplaced.remove(lm.memberName()));
    List<FeatureSet.Named> functions = new ArrayList<>();
    for (Artefact function : Defaults.features(model)) {
      String name = function.memberName();
      boolean present = installed.contains(function.service());
      if (templates.contains(name) && !used.contains(name) && (unplaced.isEmpty() || !present)) {
        functions.add(new FeatureSet.Named(name, new UnusedTemplate()));
      } else if (present || used.contains(name) || stored.isEmpty()) {
        Features features = binder.bind(function);
        features.denseNames().forEach(unplaced::remove);
        functions.add(new FeatureSet.Named(name, features));
      }
    }
    // A weight without a place may belong to a function that is absent, and binding says which.
    return unplaced.values().stream().allMatch(weight -> weight == 0)
        ? functions
        : allBut(Set.of());
  }

  private List<FeatureSet.Named> allBut(Set<String> leftOut) throws IOException {
    List<FeatureSet.Named> functions = new ArrayList<>();
    for (Artefact function : Defaults.features(model)) {
      if (!leftOut.contains(function.memberName())) {
        functions.add(new FeatureSet.Named(function.memberName(), binder.bind(function)));
      }
    }
    return functions;
  }
}
