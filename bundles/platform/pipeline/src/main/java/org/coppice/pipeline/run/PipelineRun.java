package org.coppice.pipeline.run;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.coppice.api.CoppiceException;
import org.coppice.api.Progress;
import org.coppice.api.pipeline.Artefact;
import org.coppice.api.pipeline.StageRecord;
import org.coppice.api.pipeline.TrainingRequest;
import org.coppice.model.folder.FinishedStage;
import org.coppice.model.folder.Manifest;
import org.coppice.model.folder.ModelWriter;
import org.coppice.model.folder.Part;

/** One attempt at a pipeline. The model changes only at its very end. */
final class PipelineRun {
  /** After bad input, finished work that took less than this is dropped with the rest. */
  private static final double WORTH_KEEPING_SECONDS = 30;

  private final RunScope run;
  private final Progress progress;
  private final Consumer<StageLog> started;
  private final Consumer<StageRecord> ended;
  private final List<FinishedStage> finished = new ArrayList<>();

  PipelineRun(
      RunScope run, Progress progress, Consumer<StageLog> started, Consumer<StageRecord> ended) {
    this.run = run;
    this.progress = progress;
    this.started = started;
    this.ended = ended;
  }

  void run(List<PlannedStep> steps) throws IOException {
    TrainingRequest request = run.request();
    List<Part> parts = initialParts();
    boolean pastEnd = false;
    for (PlannedStep planned : steps) {
      run.controls().obey();
      StageLog log = new StageLog(planned.id(), progress, run.controls());
      started.accept(log);
      StepRun step = new StepRun(planned, parts, run, log);
      Optional<FinishedStage> earlier = step.reuse();
      // Past --until nothing runs, but what still holds is not thrown away.
      if (pastEnd && earlier.isEmpty()) {
        break;
      }
      String heading = "[%d/%d] %s".formatted(finished.size() + 1, steps.size(), planned.id());
      progress.info(earlier.isPresent() ? heading + ": unchanged" : heading);
      FinishedStage stage = earlier.isPresent() ? earlier.get() : attempt(step, planned);
      finished.add(stage);
      ended.accept(stage.record());
      parts = stage.change().applyTo(parts);
      pastEnd |= planned.id().equals(request.until());
    }
    run.controls().obey();
    List<Part> made = parts;
    run.controls().publish(() -> publish(made));
  }

  private List<Part> initialParts() throws IOException {
    if (run.request().extend()) {
      return run.writer().requirePublished().parts();
    }
    List<Part> parts = new ArrayList<>(List.of(Part.of(run.request().text())));
    run.writer().published().stream()
        .flatMap(manifest -> manifest.parts().stream())
        .filter(part -> part.name().equals(Artefact.ADDED_PAIRS))
        .forEach(parts::add);
    return parts;
  }

  private FinishedStage attempt(StepRun step, PlannedStep planned) throws IOException {
    try {
      return step.run();
    } catch (CoppiceException e) {
      boolean readsInput =
          planned.plan().readFiles().stream().anyMatch(run.request().files()::containsKey);
      if (readsInput && !step.hasCheckpoints()) {
        run.controls().write(this::dropQuickWork);
      }
      throw e;
    }
  }

  /** Leaves the folder exactly as it was, unless that would waste real work. */
  private void dropQuickWork() throws IOException {
    List<FinishedStage> fresh = finished.stream().filter(s -> !s.record().reused()).toList();
    if (fresh.stream().mapToDouble(s -> s.record().cost().seconds()).sum()
        < WORTH_KEEPING_SECONDS) {
      for (FinishedStage stage : fresh) {
        run.writer().forget(stage.key());
      }
    }
  }

  private void publish(List<Part> parts) throws IOException {
    ModelWriter writer = run.writer();
    if (run.request().extend()) {
      writer.publish(writer.requirePublished().extendedBy(finished));
      for (FinishedStage stage : finished) {
        writer.forget(stage.key());
      }
    } else {
      List<Part> all = new ArrayList<>(parts);
      writer.published().ifPresent(old -> all.addAll(savedWeights(old, parts)));
      writer.publish(new Manifest(run.request().pipeline().name(), all, finished));
      writer.clearWork();
    }
  }

  /** The weight sets that the user saved after training, with the features that they came with. */
  private List<Part> savedWeights(Manifest old, List<Part> parts) {
    Set<String> replaced = new HashSet<>();
    parts.forEach(part -> replaced.add(part.name()));
    old.stages().forEach(stage -> stage.change().made().forEach(part -> replaced.add(part.name())));
    List<Part> later =
        old.parts().stream().filter(part -> !replaced.contains(part.name())).toList();
    List<String> names =
        later.stream()
            .filter(part -> part.isAmong(Set.of(Artefact.WEIGHTS)))
            .map(part -> part.artefact().memberName())
            .toList();
    if (names.isEmpty()) {
      return List.of();
    }
    Set<String> basis = Set.of(Artefact.VOCABULARY, Artefact.TABLE);
    if (!parts.containsAll(old.parts().stream().filter(part -> part.isAmong(basis)).toList())) {
      progress.warn(
          "the saved weights "
              + String.join(", ", names)
              + " belong to the old rules and are dropped");
      return List.of();
    }
    return later.stream()
        .filter(part -> part.isAmong(Set.of(Artefact.WEIGHTS, Artefact.FEATURE)))
        .toList();
  }
}
