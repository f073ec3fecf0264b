package org.coppice.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.coppice.api.Progress;
import org.coppice.api.Settings;
import org.coppice.api.pipeline.Artefact;
import org.coppice.api.pipeline.Job;
import org.coppice.api.pipeline.ModelEditor;
import org.coppice.api.pipeline.ModelSnapshot;
import org.coppice.api.pipeline.ModelView;
import org.coppice.api.pipeline.Pipeline;
import org.coppice.api.pipeline.Stage;
import org.coppice.api.pipeline.StageContext;
import org.coppice.api.pipeline.StagePlan;
import org.coppice.api.pipeline.StageRecord;
import org.coppice.api.pipeline.Step;
import org.coppice.api.pipeline.Training;
import org.coppice.api.pipeline.TrainingRequest;
import org.coppice.pipeline.folder.ModelFolders;
import org.coppice.pipeline.run.Trainers;

/** A model folder and a trainer over a fake registry. */
public final class Bench {
  /** The body of a stage. */
  public interface Body {
    void run(StageContext context) throws IOException;
  }

  public final FakeRegistry registry = new FakeRegistry();
  public final ModelFolders models = new ModelFolders(registry, registry);
  public final Training training = Trainers.of(models, registry);
  public final List<String> ran = new CopyOnWriteArrayList<>();
  public final List<String> warnings = new CopyOnWriteArrayList<>();
  public final Path folder;
  public final Path model;

  public Bench(Path folder) {
    this.folder = folder;
    this.model = folder.resolve("model");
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

  public Path file(String name, String content) throws IOException {
    return Files.writeString(folder.resolve(name), content);
  }

  /** The text of an artefact of the published model. */
  public String published(String artefact) throws IOException {
    try (ModelSnapshot snapshot = models.open(model)) {
      return read(snapshot, artefact);
    }
  }

  /** Every path under the model folder, with its bytes. */
  public Map<Path, String> contents() throws IOException {
    Map<Path, String> contents = new TreeMap<>();
    try (Stream<Path> paths = Files.walk(model)) {
      for (Path path : paths.toList()) {
        contents.put(
            path,
            Files.isDirectory(path) ? "" : Files.readString(path, StandardCharsets.ISO_8859_1));
      }
    }
    return contents;
  }

  public static void write(ModelEditor editor, String artefact, String text) throws IOException {
    Files.writeString(editor.create(Artefact.named(artefact)).resolve("text"), text);
  }

  public static String read(ModelView view, String artefact) throws IOException {
    return Files.readString(view.folder(artefact).resolve("text"));
  }

  public static void eventually(BooleanSupplier condition) throws InterruptedException {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(30);
    while (!condition.getAsBoolean()) {
      assertThat(deadline - System.nanoTime()).as("time left to wait").isPositive();
      Thread.sleep(2);
    }
  }
}
