package org.coppice.core.inspect;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.coppice.api.Settings;
import org.coppice.api.pipeline.Catalogue;
import org.coppice.api.pipeline.ServiceDescription;
import org.coppice.api.pipeline.Stage;
import org.coppice.api.pipeline.StageRecord;
import org.coppice.core.artefact.WeightSets;

/** A stage that runs again on a model that it has run on before, or could have. */
public record Rerun(String name, Stage stage, Catalogue catalogue) {
  private static final String SAVE_AS = "save-as";

  /**
   * The settings that the model was trained with, and these changes. Those of a service that the
   * changes replace are left out, since its successor would refuse or misread them. A run that
   * saved its weights under another name than the default was an experiment, and counts for
   * nothing.
   */
  public Settings settings(List<StageRecord> history, Settings changes) {
    Settings old =
        history.stream()
            .filter(record -> record.id().equals(name))
            .map(StageRecord::settings)
            .filter(settings -> !isExperiment(settings))
            .findFirst()
            .orElse(Settings.NONE);
    List<ServiceDescription> staying = new ArrayList<>();
    staying.add(catalogue.describe(Stage.class, name));
    Map<Class<?>, List<String>> before = stage.plan(old, Set.of()).services();
    stage
        .plan(old.with(changes), Set.of())
        .services()
        .forEach(
            (kind, names) ->
                names.stream()
                    .filter(before.getOrDefault(kind, List.of())::contains)
                    .forEach(service -> staying.add(catalogue.describe(kind, service))));
    Map<String, String> kept = new TreeMap<>(old.values());
    kept.keySet()
        .retainAll(
            staying.stream()
                .flatMap(service -> service.settings().stream())
                .map(ServiceDescription.Setting::key)
                .toList());
    kept.remove(SAVE_AS);
    return Settings.of(kept).with(changes);
  }

  private static boolean isExperiment(Settings settings) {
    String weights = settings.values().getOrDefault(SAVE_AS, "");
    return !weights.isEmpty() && !weights.equals(WeightSets.DEFAULT);
  }
}
