package org.coppice.pipeline.run;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.coppice.api.Settings;
import org.coppice.api.Work;
import org.coppice.api.cluster.Transport;
import org.coppice.api.decode.Decoder;
import org.coppice.api.decode.Search;
import org.coppice.api.model.Model;
import org.coppice.api.model.Weights;
import org.coppice.api.pipeline.Binding;
import org.coppice.api.pipeline.Stage;
import org.coppice.api.pipeline.StageContext;
import org.coppice.core.io.Folders;
import org.coppice.model.folder.Change;
import org.coppice.model.folder.Defaults;
import org.coppice.model.folder.Draft;
import org.coppice.model.folder.Part;

/** The context of one run of one stage. */
final class RunningStage extends Draft implements StageContext {
  private final PlannedStep planned;
  private final RunScope run;
  private final StageLog log;
  private final WaitingServices services;
  private final Bindings bindings;
  private final Path checkpoints;
  private final Work work;
  private Settings settings;

  RunningStage(
      PlannedStep planned,
      List<Part> inputs,
      RunScope run,
      StageLog log,
      WaitingServices services,
      Path checkpoints)
      throws IOException {
    super(run.writer().store(), inputs, services, run.catalogue());
    this.planned = planned;
    this.run = run;
    this.log = log;
    this.services = services;
    this.bindings = new Bindings(services, run.catalogue(), log);
    this.checkpoints = checkpoints;
    this.settings = planned.step().settings();
    this.work =
        new Work(
            run.request().threads(),
            run.request().seed(),
            run.writer().scratch(),
            log,
            run.request().cluster());
  }

  /**
   * Runs the stage, and returns what it made, or nothing if it must run again with new services.
   */
  Optional<Change> run() throws IOException {
    Binding<Stage> stage = bindings.lease(Stage.class, planned.step().stage(), List.of(), settings);
    settings = stage.settings();
    log.ranWith(settings);
    try {
      stage.get().run(this);
    } catch (IllegalStateException | LinkageError e) {
      // This is how the code of a bundle fails once the bundle has been removed.
      if (e instanceof CancellationException || (isCurrent() && !bindings.lostService())) {
        throw e;
      }
      record("a service went away in mid-call, so the stage goes back to its last good state");
      return Optional.empty();
    }
    if (bindings.missedSwap()) {
      record("a service was swapped during its only batch, so the stage runs again");
      return Optional.empty();
    }
    bindings.reportLateSwaps();
    for (String promised : planned.plan().madeArtefacts()) {
      if (find(promised).isEmpty() && family(promised).isEmpty()) {
        throw new IllegalStateException(stage.origin() + " did not make its " + promised);
      }
    }
    return Optional.of(seal());
  }

  boolean changedServices() {
    return bindings.changed();
  }

  @Override
  public String id() {
    return planned.id();
  }

  @Override
  public Settings settings() {
    return settings;
  }

  @Override
  public Work work() {
    return work;
  }

  @Override
  public List<Path> files(String name) {
    if (!planned.plan().readFiles().contains(name)) {
      throw new IllegalArgumentException("the plan of " + id() + " does not read the file " + name);
    }
    return run.files().get(name);
  }

  @Override
  public Optional<Charset> encoding() {
    return Optional.ofNullable(run.request().encoding());
  }

  @Override
  public List<String> chosen(Class<?> kind) {
    return bindings.chosen(kind, plannedNames(kind));
  }

  @Override
  public <S> Binding<S> lease(Class<S> kind, String name) {
    return bindings.lease(kind, name, plannedNames(kind), settings);
  }

  @Override
  public Search search(Model model, Weights weights, Settings overrides) {
    Settings own = Defaults.decoder(this).settings();
    Binding<Decoder> decoder =
        bindings.lease(
            Decoder.class, chosen(Decoder.class).get(0), plannedNames(Decoder.class), own);
    return decoder.get().prepare(model, weights, decoder.settings().with(overrides));
  }

  @Override
  public Path checkpoints() throws IOException {
    run.controls().write(() -> Files.createDirectories(checkpoints));
    return checkpoints;
  }

  @Override
  public void record(String event) {
    services.events().accept(event);
  }

  @Override
  public Transport<StageContext> transport() {
    Map<Class<?>, List<String>> names = new HashMap<>();
    planned.kinds().forEach(kind -> names.put(kind, chosen(kind)));
    names.put(Decoder.class, chosen(Decoder.class));
    Settings current =
        names.keySet().stream().map(bindings::changes).reduce(settings, Settings::with);
    return new StageReplica.Carrier(id(), current, work.seed(), names);
  }

  @Override
  public synchronized void close() throws IOException {
    try (bindings) {
      super.close();
    }
    Folders.delete(work.scratch());
  }

  private List<String> plannedNames(Class<?> kind) {
    List<String> otherwise =
        kind == Decoder.class ? List.of(Defaults.decoder(this).service()) : List.of();
    return planned.plan().services().getOrDefault(kind, otherwise);
  }
}
