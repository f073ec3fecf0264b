package org.coppice.api.pipeline;

import java.util.List;

/** Named steps, in the order that they run. */
public record Pipeline(String name, List<Step> steps) {
  /** Copies the list. */
  public Pipeline {
    steps = List.copyOf(steps);
  }
}
