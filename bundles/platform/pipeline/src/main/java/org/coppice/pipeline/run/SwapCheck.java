package org.coppice.pipeline.run;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.UsageException;
import org.coppice.api.corpus.CorpusFormat;
import org.coppice.api.generation.BagGenerator;
import org.coppice.api.learn.ForestOperator;
import org.coppice.api.model.FeatureFunction;
import org.coppice.api.pipeline.Catalogue;
import org.coppice.api.pipeline.ServiceDescription;
import org.coppice.api.translate.Engine;

/** Refuses a swap that could not take effect in the steps that a job has left. */
record SwapCheck(int job, List<PlannedStep> remaining, Services services, Catalogue catalogue) {
  /**
   * These are part of the model, or are picked by the input, and no stage chooses them by batch.
   */
  private static final Set<Class<?>> FIXED =
      Set.of(FeatureFunction.class, Engine.class, BagGenerator.class, CorpusFormat.class);

  /** The earlier swaps, with these services by kind and these settings by {@code step.key}. */
  Swaps check(Swaps earlier, Map<String, List<String>> names, Settings settings) {
    Swaps swaps = earlier;
    for (Map.Entry<String, List<String>> swap : names.entrySet()) {
      swaps = swaps.with(checkNames(swap.getKey(), swap.getValue()), swap.getValue());
    }
    for (Map.Entry<String, String> setting : settings.values().entrySet()) {
      swaps = withSetting(swaps, setting.getKey(), setting.getValue());
    }
    for (PlannedStep step : remaining) {
      for (Class<?> kind : step.kinds()) {
        Settings changes = swaps.changes(step.id(), kind);
        if (names.containsKey(ServiceDescription.kindOf(kind.getName()))
            || !changes.equals(earlier.changes(step.id(), kind))) {
          for (String name : swaps.chosen(kind, step.names(kind))) {
            catalogue.effective(kind, name, step.step().settings().with(changes));
          }
        }
      }
    }
    return swaps;
  }

  /** Gives a setting to each kind of service that declares it. */
  private Swaps withSetting(Swaps swaps, String name, String value) {
    PlannedStep step = stepOf(name);
    String key = name.substring(step.id().length() + 1);
    Set<String> known = new TreeSet<>();
    Swaps changed = swaps;
    for (Class<?> kind : step.kinds()) {
      List<String> keys =
          swaps.chosen(kind, step.names(kind)).stream()
              .filter(service -> !FIXED.contains(kind) && services.names(kind).contains(service))
              .flatMap(service -> catalogue.describe(kind, service).settings().stream())
              .map(ServiceDescription.Setting::key)
              .toList();
      known.addAll(keys);
      if (keys.contains(key)) {
        changed = changed.with(step.id(), kind, Settings.NONE.with(key, value));
      }
    }
    if (!known.contains(key)) {
      throw new UsageException(
          "job %d cannot change %s while it runs; in %s it can change %s"
              .formatted(
                  job, name, step.id(), known.isEmpty() ? "nothing" : String.join(", ", known)));
    }
    return changed;
  }

  private PlannedStep stepOf(String setting) {
    List<String> ids = remaining.stream().map(PlannedStep::id).toList();
    return remaining.stream()
        .filter(step -> setting.startsWith(step.id() + "."))
        .findFirst()
        .orElseThrow(
            () ->
                new UsageException(
                    "%s is for no stage that job %d has left; those are %s"
                        .formatted(setting, job, String.join(", ", ids))));
  }

  /** The interface of the kind. */
  private Class<?> checkNames(String kind, List<String> names) {
    Map<String, Class<?>> kinds = new TreeMap<>();
    remaining.forEach(
        step ->
            step.kinds()
                .forEach(type -> kinds.put(ServiceDescription.kindOf(type.getName()), type)));
    Class<?> type = kinds.get(kind);
    kinds.values().removeAll(FIXED);
    String choices = kinds.isEmpty() ? "nothing" : String.join(", ", kinds.keySet());
    if (type == null) {
      throw new UsageException(
          "the rest of job %d uses no %s; it can swap %s".formatted(job, kind, choices));
    }
    if (FIXED.contains(type)) {
      throw new UsageException(
          "a job's %s is fixed when it starts; cancel job %d and start one with other settings, or swap %s"
              .formatted(kind, job, choices));
    }
    if (names.isEmpty()) {
      throw new UsageException("name the " + kind + " to swap to");
    }
    if (names.size() > 1 && isUsedSingly(type)) {
      throw new UsageException("a job uses one " + kind + " at a time; name just one");
    }
    names.forEach(name -> services.lease(type, name).close());
    return type;
  }

  /** Of a kind that a plug-in has made up, only its stage knows. */
  private boolean isUsedSingly(Class<?> type) {
    return type != ForestOperator.class
        && type.getName().startsWith(Services.class.getPackageName())
        && remaining.stream()
            .allMatch(step -> step.plan().services().getOrDefault(type, List.of()).size() <= 1);
  }
}
