package org.coppice.contracts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.coppice.api.Settings;
import org.coppice.api.Work;
import org.coppice.api.cluster.Transport;
import org.coppice.api.decode.Decoder;
import org.coppice.api.pipeline.Artefact;
import org.coppice.api.pipeline.Binding;
import org.coppice.api.pipeline.Stage;
import org.coppice.api.pipeline.StageContext;
import org.coppice.api.pipeline.StagePlan;
import org.jspecify.annotations.Nullable;

/** A toy model as a stage sees it: with only the artefacts, files and services of its plan. */
final class ToyStageContext extends ToyModel implements StageContext {
  private final Set<String> made = ConcurrentHashMap.newKeySet();
  private final Settings settings;
  private final Map<String, Path> files;
  private final Work work;
  private @Nullable StagePlan plan;

  ToyStageContext(ToyServices services, Settings settings, Map<String, Path> files, Work work)
      throws IOException {
    super(Files.createTempDirectory(work.scratch(), "model"), services);
    this.settings = settings;
    this.files = files;
    this.work = work;
  }

  /** Plans a stage and runs it. Afterwards all the artefacts can be seen again. */
  void run(Stage stage) throws IOException {
    StagePlan planned = stage.plan(settings, files.keySet());
    assertThat(files.keySet()).as("the test's input files").containsAll(planned.neededFiles());
    made.clear();
    plan = planned;
    try {
      stage.run(this);
    } finally {
      plan = null;
    }
  }

  /** The artefacts that the last stage made. */
  List<Artefact> made() {
    return artefacts().stream().filter(artefact -> made.contains(artefact.name())).toList();
  }

  private StagePlan plan() {
    return Objects.requireNonNull(plan, "the stage has returned");
  }

  @Override
  public synchronized List<Artefact> artefacts() {
    return super.artefacts().stream().filter(this::isVisible).toList();
  }

  private boolean isVisible(Artefact artefact) {
    return plan == null
        || made.contains(artefact.name())
        || plan.readArtefacts().contains(artefact.name())
        || plan.readArtefacts().contains(artefact.family());
  }

  @Override
  public synchronized void declare(Artefact artefact) {
    made.add(artefact.name());
    super.declare(artefact);
  }

  @Override
  public String id() {
    return "toy";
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
    return plan().readFiles().contains(name)
        ? Stream.ofNullable(files.get(name)).toList()
        : List.of();
  }

  @Override
  public Optional<Charset> encoding() {
    return Optional.empty();
  }

  @Override
  public List<String> chosen(Class<?> kind) {
    return kind.equals(Decoder.class) && !plan().services().containsKey(kind)
        ? List.of(require(Artefact.DECODER).service())
        : plan().services().getOrDefault(kind, List.of());
  }

  @Override
  public <S> Binding<S> lease(Class<S> kind, String name) {
    assertThat(chosen(kind))
        .as("the planned services of the kind %s", kind.getSimpleName())
        .contains(name);
    return services.bind(kind, name, settings);
  }

  @Override
  public Path checkpoints() throws IOException {
    return Files.createDirectories(work.scratch().resolve("checkpoints"));
  }

  @Override
  public Transport<StageContext> transport() {
    throw new UnsupportedOperationException("a toy model cannot travel to other machines");
  }

  @Override
  public void record(String event) {
    work.progress().info(event);
  }
}
