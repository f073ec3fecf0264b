package org.coppice.api.pipeline;

import java.util.List;
import org.coppice.api.UsageException;

/** Named steps, in the order that they run. */
public record Pipeline(String name, List<Step> steps) {
  /** Copies the list. */
  public Pipeline {
    steps = List.copyOf(steps);
  }

  /**
   * A copy without one step.
   *
   * @throws UsageException if there is no step with this id
   */
  public Pipeline without(String id) {
    List<String> ids = steps.stream().map(Step::id).toList();
    if (!ids.contains(id)) {
      throw new UsageException(
          "the pipeline %s has no stage '%s' to skip; it has %s"
              .formatted(name, id, String.join(", ", ids)));
    }
    return new Pipeline(name, steps.stream().filter(step -> !step.id().equals(id)).toList());
  }
}
