package org.coppice.pipeline.run;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.coppice.api.Services;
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

  /** The interface of the kind. */
  Class<?> check(String kind, List<String> names) {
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
    for (String name : names) {
      services.lease(type, name).close();
      remaining.stream()
          .filter(step -> step.kinds().contains(type))
          .forEach(step -> catalogue.effective(type, name, step.step().settings()));
    }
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
