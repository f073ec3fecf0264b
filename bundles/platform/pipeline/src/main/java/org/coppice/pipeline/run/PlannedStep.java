package org.coppice.pipeline.run;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.coppice.api.decode.Decoder;
import org.coppice.api.pipeline.Artefact;
import org.coppice.api.pipeline.StagePlan;
import org.coppice.api.pipeline.Step;

/** A checked step, with the caller's settings in it. */
record PlannedStep(Step step, StagePlan plan) {
  String id() {
    return step.id();
  }

  /** The services of a kind that the pipeline names for this step. */
  List<String> names(Class<?> kind) {
    return plan.services().getOrDefault(kind, List.of());
  }

  /** The kinds of service that a swap can reach in this step. */
  Set<Class<?>> kinds() {
    Set<Class<?>> kinds = new LinkedHashSet<>(plan.services().keySet());
    if (plan.readArtefacts().contains(Artefact.DECODER)) {
      kinds.add(Decoder.class);
    }
    return kinds;
  }
}
