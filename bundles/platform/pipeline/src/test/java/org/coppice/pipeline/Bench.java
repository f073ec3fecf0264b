package org.coppice.pipeline;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.coppice.api.Progress;
import org.coppice.api.Settings;
import org.coppice.api.pipeline.Job;
import org.coppice.api.pipeline.Pipeline;
import org.coppice.api.pipeline.Stage;
import org.coppice.api.pipeline.StageContext;
import org.coppice.api.pipeline.StagePlan;
import org.coppice.api.pipeline.StageRecord;
import org.coppice.api.pipeline.Step;
import org.coppice.api.pipeline.Training;
import org.coppice.api.pipeline.TrainingRequest;
import org.coppice.model.folder.ModelFixture;
import org.coppice.pipeline.run.Trainers;

/** A model folder and a trainer over a fake registry. */
public final class Bench extends ModelFixture {
  /** The body of a stage. */
  public interface Body {
    void run(StageContext context) throws IOException;
  }

  public final Training training = Trainers.of(models, registry);
  public final List<String> ran = new CopyOnWriteArrayList<>();
  public final List<String> warnings = new CopyOnWriteArrayList<>();

  public Bench(Path folder) {
    super(folder);
  }

  public Stage stage(String name, StagePlan plan, Body body) {
    Stage stage =
        new Stage() {
          @Override
          public StagePlan plan(Settings settings, Set<String> files) {
            return plan;
          }

          @Override
          public void run(StageContext context) throws IOException {
            ran.add(context.id());
            body.run(context);
          }
        };
    registry.add(Stage.class, name, stage);
    return stage;
  }

  public TrainingRequest.Builder request(String... stages) {
    List<Step> steps = Stream.of(stages).map(stage -> Step.of(stage, Settings.NONE)).toList();
    return TrainingRequest.of(model, new Pipeline("test", steps));
  }

  public Job start(TrainingRequest.Builder request) throws IOException {
    ran.clear();
    return training.start(
        request.build(),
        new Progress() {
          @Override
          public void warn(String message) {
            warnings.add(message);
          }
        });
  }

  public List<StageRecord> train(TrainingRequest.Builder request) throws Exception {
    return start(request).await();
  }
}
