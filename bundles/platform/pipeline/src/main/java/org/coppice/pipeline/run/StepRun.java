package org.coppice.pipeline.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.coppice.api.CoppiceException;
import org.coppice.api.pipeline.Artefact;
import org.coppice.core.io.Folders;
import org.coppice.model.folder.Change;
import org.coppice.model.folder.FinishedStage;
import org.coppice.model.folder.FolderEntries;
import org.coppice.model.folder.ModelWriter;
import org.coppice.model.folder.Part;

/** One step of a run: it takes over an earlier output, or runs the stage and files what it made. */
final class StepRun {
  private final PlannedStep planned;
  private final RunScope run;
  private final ModelWriter writer;
  private final StageLog log;
  private final List<Part> inputs;
  private final WaitingServices services;
  private StepKeys keys;

  StepRun(PlannedStep planned, List<Part> parts, RunScope run, StageLog log) {
    this.planned = planned;
    this.run = run;
    this.writer = run.writer();
    this.log = log;
    Set<String> read = new HashSet<>(planned.plan().readArtefacts());
    read.add(Artefact.TEXT);
    this.inputs = parts.stream().filter(part -> part.isAmong(read)).toList();
    this.keys =
        StepKeys.of(
            planned, inputs, run, new WaitingServices(run.services(), run.controls(), log::event));
    this.services = new WaitingServices(run.services(), run.controls(), this::event);
  }

  /** The output of an earlier run, if one had the same key and its files are whole. */
  Optional<FinishedStage> reuse() throws IOException {
    Optional<FinishedStage> earlier = writer.finished(keys.output());
    try {
      for (Part part : earlier.map(stage -> stage.change().made()).orElse(List.of())) {
        writer.store().verify(part);
      }
    } catch (CoppiceException damaged) {
      log.warn("the earlier output of " + planned.id() + " is damaged, so it is made again");
      return Optional.empty();
    }
    return earlier.map(FinishedStage::reused);
  }

  FinishedStage run() throws IOException {
    Path checkpoints = writer.checkpoints(keys.resume());
    if (!FolderEntries.children(checkpoints).isEmpty()) {
      writer.finished(attemptKey()).map(FinishedStage::record).ifPresent(log::continueFrom);
      event("resumed from a checkpoint");
    }
    Optional<FinishedStage> finished = attempt(checkpoints);
    while (finished.isEmpty()) {
      keys = StepKeys.of(planned, inputs, run, services);
      finished = attempt(checkpoints);
    }
    FinishedStage stage = finished.get();
    run.controls()
        .write(
            () -> {
              writer.remember(stage);
              Folders.delete(checkpoints);
              writer.forget(attemptKey());
            });
    return stage;
  }

  private Optional<FinishedStage> attempt(Path checkpoints) throws IOException {
    try (RunningStage stage = new RunningStage(planned, inputs, run, log, services, checkpoints)) {
      Optional<Change> change = stage.run();
      // What several services made in turn is not what any one of them would make again.
      String key = stage.changedServices() ? "swapped-" + keys.output() : keys.output();
      return change.map(made -> new FinishedStage(log.record(), key, made));
    }
  }

  /** Whether the stage has left anything to resume from. */
  boolean hasCheckpoints() throws IOException {
    return !FolderEntries.children(writer.checkpoints(keys.resume())).isEmpty();
  }

  /** Files an event at once, so that the record has it even if this attempt is killed. */
  private void event(String message) {
    log.event(message);
    try {
      run.controls()
          .write(() -> writer.remember(new FinishedStage(log.record(), attemptKey(), Change.NONE)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private String attemptKey() {
    return "attempt-" + keys.resume();
  }
}
