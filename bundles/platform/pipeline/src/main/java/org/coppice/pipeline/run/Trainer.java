package org.coppice.pipeline.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.function.Supplier;
import org.coppice.api.Progress;
import org.coppice.api.Services;
import org.coppice.api.pipeline.Artefact;
import org.coppice.api.pipeline.Catalogue;
import org.coppice.api.pipeline.Job;
import org.coppice.api.pipeline.ModelSnapshot;
import org.coppice.api.pipeline.Pipeline;
import org.coppice.api.pipeline.Training;
import org.coppice.api.pipeline.TrainingRequest;
import org.coppice.model.folder.ModelFolders;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** Runs pipelines as jobs. It is immediate, as its jobs outlive the commands that start them. */
@Component(immediate = true)
public final class Trainer implements Training {
  private static final String HOME = "coppice.home";
  private static final int ENDED_JOBS_KEPT = 50;

  private final Supplier<PipelineLibrary> library;
  private final ModelFolders folders;
  private final Services services;
  private final Catalogue catalogue;
  private final List<TrainingJob> jobs = new ArrayList<>();
  private int lastId;

  /** A trainer whose named pipelines lie under the framework property {@value #HOME}. */
  @Activate
  public Trainer(
      BundleContext context,
      @Reference ModelFolders folders,
      @Reference Services services,
      @Reference Catalogue catalogue) {
    this(folders, services, catalogue, () -> library(context));
  }

  Trainer(
      ModelFolders folders,
      Services services,
      Catalogue catalogue,
      Supplier<PipelineLibrary> library) {
    this.library = library;
    this.folders = folders;
    this.services = services;
    this.catalogue = catalogue;
  }

  private static PipelineLibrary library(BundleContext context) {
    String home = context.getProperty(HOME);
    Enumeration<String> entries = context.getBundle().getEntryPaths(PipelineLibrary.RESOURCES);
    return new PipelineLibrary(
        home == null ? null : Path.of(home, "pipelines"),
        entries == null
            ? List.of()
            : Collections.list(entries).stream().map(PipelineLibrary::stem).toList());
  }

  @Override
  public List<String> pipelines() {
    return library.get().names();
  }

  @Override
  public Pipeline pipeline(String name) throws IOException {
    return library.get().named(name);
  }

  @Override
  public Pipeline pipeline(Path file) throws IOException {
    return PipelineLibrary.read(file);
  }

  @Override
  public void check(TrainingRequest request) throws IOException {
    plan(request);
  }

  private List<PlannedStep> plan(TrainingRequest request) throws IOException {
    List<Artefact> existing = List.of();
    if (request.extend()) {
      try (ModelSnapshot model = folders.open(request.model())) {
        existing = model.artefacts();
      }
    }
    List<PlannedStep> steps = new Planner(request, services, catalogue).plan(existing);
    InputFiles.checkExist(request.files());
    return steps;
  }

  @Override
  public Job start(TrainingRequest request, Progress progress) throws IOException {
    // Planning runs the code of plug-ins, which must not hold up the list of jobs.
    return launch(request, plan(request), progress);
  }

  private synchronized Job launch(
      TrainingRequest request, List<PlannedStep> steps, Progress progress) throws IOException {
    TrainingJob job =
        new TrainingJob(lastId + 1, request, steps, progress, folders, services, catalogue);
    job.launch();
    lastId++;
    List<TrainingJob> ended = jobs.stream().filter(old -> old.status().state().hasEnded()).toList();
    jobs.removeAll(ended.subList(0, Math.max(0, ended.size() - ENDED_JOBS_KEPT)));
    jobs.add(job);
    return job;
  }

  @Override
  public synchronized List<Job> jobs() {
    return List.copyOf(jobs);
  }

  @Deactivate
  synchronized void stop() throws InterruptedException {
    jobs.forEach(TrainingJob::cancel);
    for (TrainingJob job : jobs) {
      job.awaitEnd();
    }
  }
}
