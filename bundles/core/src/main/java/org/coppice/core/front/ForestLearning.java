package org.coppice.core.front;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.coppice.api.Lease;
import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.Work;
import org.coppice.api.learn.ForestViewer;
import org.coppice.api.pipeline.Catalogue;
import org.coppice.api.pipeline.ModelSnapshot;
import org.coppice.api.pipeline.Pipeline;
import org.coppice.api.pipeline.Stage;
import org.coppice.api.pipeline.Step;
import org.coppice.api.pipeline.TrainingRequest;
import org.coppice.core.inspect.LearnStep;

/** Runs the learn stage again on a trained model, or shows a forest that it would train on. */
public record ForestLearning(Services services, Catalogue catalogue) {
  private static final String VIEWER = "forest";

  /** A request to learn with the settings that the model was trained with, and these changes. */
  public TrainingRequest.Builder request(Path folder, ModelSnapshot model, Settings changes) {
    Step step = Step.of(LearnStep.STAGE, LearnStep.settings(model, changes, services, catalogue));
    return TrainingRequest.of(folder, new Pipeline(LearnStep.STAGE, List.of(step))).extend();
  }

  /**
   * The forest of the pair at an index, with its best derivations.
   *
   * @param changes to the settings that the model was trained with
   */
  public ForestViewer.View view(
      ModelSnapshot model, int index, String weights, Settings changes, int limit, Work work)
      throws IOException {
    Settings settings = LearnStep.settings(model, changes, services, catalogue);
    try (Lease<Stage> stage = services.lease(Stage.class, LearnStep.STAGE);
        Lease<ForestViewer> viewer = services.lease(ForestViewer.class, VIEWER)) {
      Map<Class<?>, List<String>> used =
          new LinkedHashMap<>(stage.get().plan(settings, Set.of()).services());
      used.put(Stage.class, List.of(LearnStep.STAGE));
      catalogue.check(used, settings);
      return viewer.get().view(model, index, weights, settings, limit, work);
    }
  }
}
