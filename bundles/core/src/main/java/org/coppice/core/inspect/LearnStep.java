package org.coppice.core.inspect;

import org.coppice.api.Lease;
import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.pipeline.Catalogue;
import org.coppice.api.pipeline.ModelSnapshot;
import org.coppice.api.pipeline.Stage;

/** The learn stage, for running it again or looking into it. */
public final class LearnStep {
  /** The name of the stage. */
  public static final String STAGE = "learn";

  private LearnStep() {}

  /** The stage's settings as a {@link Rerun} with these changes has them. */
  public static Settings settings(
      ModelSnapshot model, Settings changes, Services services, Catalogue catalogue) {
    try (Lease<Stage> stage = services.lease(Stage.class, STAGE)) {
      return new Rerun(STAGE, stage.get(), catalogue).settings(model.history(), changes);
    }
  }
}
