package org.coppice.api.pipeline;

import org.coppice.api.Settings;

/**
 * One use of a stage in a pipeline.
 *
 * @param id its name there, which {@code --set} and {@code --until} address
 * @param stage the name of the {@link Stage} service
 * @param place where it was written, for errors: a file and line, or empty
 */
public record Step(String id, String stage, Settings settings, String place) {
  /** A step that is named after its stage. */
  public static Step of(String stage, Settings settings) {
    return new Step(stage, stage, settings, "");
  }

  /** A copy in which these settings win. */
  public Step with(Settings overrides) {
    return new Step(id, stage, settings.with(overrides), place);
  }
}
