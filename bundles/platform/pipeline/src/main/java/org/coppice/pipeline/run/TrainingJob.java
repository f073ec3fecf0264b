package org.coppice.pipeline.run;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.coppice.api.CoppiceException;
import org.coppice.api.Progress;
import org.coppice.api.Services;
import org.coppice.api.Settings;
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
  /** How long a cancelled attempt gets to write its checkpoint and end. */
  private static final Duration STOP_PATIENCE = Duration.ofSeconds(5);

  private record Attempt(Controls controls, ModelWriter writer, Thread thread) {}

  private final int id;
  private final TrainingRequest request;
  private final List<PlannedStep> steps;
  private final Progress progress;
  private final ModelFolders folders;
  private final Services services;
  private final Catalogue catalogue;
  private final Object swapping = new Object();
  private Controls controls = new Controls();
  private @Nullable Attempt attempt;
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
    Controls own = controls.next();
    controls = own;
    finished.clear();
    running = null;
    failure = null;
    state = State.RUNNING;
    Thread thread = new Thread(() -> run(own, writer), "coppice-job-" + id);
    attempt = new Attempt(own, writer, thread);
    thread.setDaemon(true);
    thread.start();
  }

  private void run(Controls own, ModelWriter writer) {
    Closeable unlock = () -> own.write(writer::close);
    try (unlock) {
      InputFiles files = new InputFiles(request.files(), writer, services);
      RunScope scope = new RunScope(request, writer, files, services, catalogue, own);
      new PipelineRun(scope, progress, log -> started(own, log), record -> ended(own, record))
          .run(steps);
    } catch (CancellationException e) {
      end(
          own,
          State.CANCELLED,
          new CoppiceException("training was cancelled; run it again to resume"));
      return;
    } catch (Throwable e) {
      // A plug-in can throw anything, and the job must end in a known state.
      end(own, State.FAILED, JobFailures.explain(e, status().step(), request.model(), catalogue));
      return;
    }
    end(own, State.DONE, null);
  }

  /** Ends a cancelled attempt that does not end itself. Java cannot stop its thread. */
  private void abandonIfStuck(Attempt cancelled) {
    try {
      cancelled.thread().join(STOP_PATIENCE.toMillis());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    if (!cancelled.controls().abandon()) {
      return;
    }
    synchronized (this) {
      if (!isAtWork(cancelled.controls())) {
        return;
      }
      try {
        cancelled.writer().close();
      } catch (IOException | UncheckedIOException e) {
        progress.warn("the job's temporary files stay until the next run: " + e.getMessage());
      } finally {
        end(
            cancelled.controls(),
            State.CANCELLED,
            JobFailures.stuck(cancelled.thread(), step, catalogue));
      }
    }
    cancelled.thread().interrupt();
  }

  private synchronized boolean isAtWork(Controls own) {
    return own.equals(controls) && !state.hasEnded();
  }

  private synchronized void started(Controls own, StageLog log) {
    if (isAtWork(own)) {
      running = log;
      step = log.id();
    }
  }

  private synchronized void ended(Controls own, StageRecord record) {
    if (isAtWork(own)) {
      finished.add(record);
      running = null;
    }
  }

  private synchronized void end(Controls own, State last, @Nullable CoppiceException cause) {
    if (!isAtWork(own)) {
      return;
    }
    state = last;
    failure = cause;
    attempt = null;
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
      throw JobFailures.explain(e, "", request.model(), catalogue);
    }
  }

  @Override
  public synchronized void cancel() {
    Attempt cancelled = attempt;
    if (cancelled != null && !controls.isCancelled()) {
      controls.cancel();
      Thread watchdog = new Thread(() -> abandonIfStuck(cancelled), "coppice-cancel-" + id);
      watchdog.setDaemon(true);
      watchdog.start();
    }
  }

  @Override
  public void swap(String kind, List<String> names) {
    swap(Map.of(kind, names), Settings.NONE);
  }

  @Override
  public void swap(Map<String, List<String>> names, Settings settings) {
    // The check starts the services, and so runs their code, which must not hold up the job's.
    synchronized (swapping) {
      Swaps all =
          new SwapCheck(id, remainingSteps(), services, catalogue).check(swaps(), names, settings);
      synchronized (this) {
        refuseIf(state == State.DONE);
        controls.swap(all);
      }
    }
  }

  private synchronized Swaps swaps() {
    return controls.swaps();
  }

  @Override
  public synchronized Map<String, List<String>> services() {
    Map<String, List<String>> chosen = new TreeMap<>();
    for (PlannedStep planned :
        state == State.DONE ? steps.subList(0, finished.size()) : remainingSteps()) {
      for (Class<?> kind : planned.kinds()) {
        List<String> names = controls.chosen(kind, planned.names(kind));
        if (!names.isEmpty()) {
          chosen.putIfAbsent(ServiceDescription.kindOf(kind.getName()), names);
        }
      }
    }
    return chosen;
  }

  private synchronized List<PlannedStep> remainingSteps() {
    refuseIf(state == State.DONE);
    int last =
        steps.stream().map(PlannedStep::id).toList().indexOf(String.valueOf(request.until()));
    int end = last < 0 || request.until() == null ? steps.size() : last + 1;
    return steps.subList(Math.min(finished.size(), end), end);
  }

  @Override
  public synchronized List<StageRecord> await() throws InterruptedException {
    awaitEnd();
    if (failure != null) {
      throw failure;
    }
    return history();
  }

  /** Waits for the job to end, in whatever way. */
  synchronized void awaitEnd() throws InterruptedException {
    while (!state.hasEnded()) {
      wait();
    }
  }

  private void refuseIf(boolean tooLate) {
    if (tooLate) {
      throw new CoppiceException("job " + id + " has ended: " + Settings.spelling(state.name()));
    }
  }
}
