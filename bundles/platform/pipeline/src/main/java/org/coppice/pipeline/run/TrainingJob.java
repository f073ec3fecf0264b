package org.coppice.pipeline.run;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.coppice.api.CoppiceException;
import org.coppice.api.Progress;
import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.UsageException;
import org.coppice.api.pipeline.Catalogue;
import org.coppice.api.pipeline.Job;
import org.coppice.api.pipeline.ServiceDescription;
import org.coppice.api.pipeline.StageRecord;
import org.coppice.api.pipeline.TrainingRequest;
import org.coppice.model.folder.ModelFolders;
import org.coppice.model.folder.ModelWriter;
import org.jspecify.annotations.Nullable;

/** A pipeline on a thread of its own. Each attempt holds the model's lock from start to end. */
final class TrainingJob implements Job {
  private final int id;
  private final TrainingRequest request;
  private final List<PlannedStep> steps;
  private final Progress progress;
  private final ModelFolders folders;
  private final Services services;
  private final Catalogue catalogue;
  private final Controls controls = new Controls();
  private final List<StageRecord> finished = new ArrayList<>();
  private @Nullable StageLog running;
  private String step = "";
  private State state = State.RUNNING;
  private @Nullable CoppiceException failure;

  TrainingJob(
      int id,
      TrainingRequest request,
      List<PlannedStep> steps,
      Progress progress,
      ModelFolders folders,
      Services services,
      Catalogue catalogue) {
    this.id = id;
    this.request = request;
    this.steps = steps;
    this.progress = progress;
    this.folders = folders;
    this.services = services;
    this.catalogue = catalogue;
  }

  /** Takes the model's lock on the caller's thread, so that a refusal reaches the caller. */
  synchronized void launch() throws IOException {
    ModelWriter writer =
        request.extend()
            ? folders.writerOfExisting(request.model())
            : folders.writer(request.model());
    controls.reset();
    finished.clear();
    running = null;
    failure = null;
    state = State.RUNNING;
    Thread thread = new Thread(() -> attempt(writer), "coppice-job-" + id);
    thread.setDaemon(true);
    thread.start();
  }

  private void attempt(ModelWriter writer) {
    try (writer) {
      InputFiles files = new InputFiles(request.files(), writer, services);
      RunScope scope = new RunScope(request, writer, files, services, catalogue, controls);
      new PipelineRun(scope, progress, this::started, this::ended).run(steps);
    } catch (CancellationException e) {
      end(State.CANCELLED, new CoppiceException("training was cancelled; run it again to resume"));
      return;
    } catch (Throwable e) {
      // A plug-in can throw anything, and the job must end in a known state.
      end(State.FAILED, Failures.explain(e, status().step(), request.model()));
      return;
    }
    end(State.DONE, null);
  }

  private synchronized void started(StageLog log) {
    running = log;
    step = log.id();
  }

  private synchronized void ended(StageRecord record) {
    finished.add(record);
    running = null;
  }

  private synchronized void end(State last, @Nullable CoppiceException cause) {
    state = last;
    failure = cause;
    if (last == State.DONE) {
      running = null;
      step = finished.isEmpty() ? "" : finished.get(finished.size() - 1).id();
    }
    notifyAll();
  }

  @Override
  public int id() {
    return id;
  }

  @Override
  public TrainingRequest request() {
    return request;
  }

  @Override
  public synchronized Status status() {
    String position = running == null ? "" : running.position();
    String awaited = controls.awaited();
    if (state.hasEnded()) {
      String detail = failure == null ? "" : String.valueOf(failure.getMessage());
      return new Status(state, step, position, detail);
    }
    if (controls.isPaused()) {
      return new Status(State.PAUSED, step, position, "");
    }
    return awaited.isEmpty()
        ? new Status(State.RUNNING, step, position, "")
        : new Status(State.WAITING, step, position, "waiting for the " + awaited);
  }

  @Override
  public synchronized List<StageRecord> history() {
    return Stream.concat(finished.stream(), Stream.ofNullable(running).map(StageLog::record))
        .toList();
  }

  @Override
  public synchronized void pause() {
    refuseIf(state.hasEnded());
    controls.pause();
  }

  @Override
  public synchronized void resume() {
    refuseIf(state == State.DONE);
    if (!state.hasEnded()) {
      if (controls.isCancelled()) {
        throw new CoppiceException("job " + id + " is still stopping; resume it once it has");
      }
      controls.resume();
      return;
    }
    try {
      launch();
    } catch (IOException e) {
      throw Failures.explain(e, "", request.model());
    }
  }

  @Override
  public synchronized void cancel() {
    controls.cancel();
  }

  @Override
  public synchronized void swap(String kind, List<String> names) {
    refuseIf(state == State.DONE);
    Map<String, Class<?>> kinds = new TreeMap<>();
    for (PlannedStep planned : steps.subList(finished.size(), steps.size())) {
      planned.kinds().forEach(type -> kinds.put(ServiceDescription.kindOf(type.getName()), type));
    }
    Class<?> type = kinds.get(kind);
    if (type == null) {
      throw new UsageException(
          "the rest of job %d uses no %s; it uses %s"
              .formatted(id, kind, String.join(", ", kinds.keySet())));
    }
    if (names.isEmpty()) {
      throw new UsageException("name the " + kind + " to swap to");
    }
    names.forEach(name -> catalogue.describe(type, name));
    controls.swap(type, names);
  }

  @Override
  public synchronized List<StageRecord> await() throws InterruptedException {
    while (!state.hasEnded()) {
      wait();
    }
    if (failure != null) {
      throw failure;
    }
    return history();
  }

  /** Cancels the job, and gives it some time to write its checkpoint. */
  synchronized void stop(Duration patience) throws InterruptedException {
    controls.cancel();
    long deadline = System.nanoTime() + patience.toNanos();
    while (!state.hasEnded() && deadline - System.nanoTime() > 0) {
      TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
    }
  }

  private void refuseIf(boolean tooLate) {
    if (tooLate) {
      throw new CoppiceException("job " + id + " has ended: " + Settings.spelling(state.name()));
    }
  }
}
