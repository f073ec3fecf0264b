package org.coppice.pipeline.run;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.coppice.api.Lease;
import org.coppice.api.Progress;
import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.Work;
import org.coppice.api.cluster.Transport;
import org.coppice.api.pipeline.Binding;
import org.coppice.api.pipeline.Catalogue;
import org.coppice.api.pipeline.StageContext;
import org.coppice.model.folder.Draft;

/** A running stage's context on another machine, with that machine's services. */
final class StageReplica extends Draft implements StageContext {
  /** What a context is besides its artefacts. */
  record Carrier(String id, Settings settings, long seed, Map<Class<?>, List<String>> chosen)
      implements Transport<StageContext> {
    @Override
    public void write(StageContext context, Path folder) throws IOException {
      ((Draft) context).copyTo(folder);
    }

    @Override
    public StageContext read(Path folder, Site site) throws IOException {
      return new StageReplica(
          this,
          folder,
          site.service(Services.class),
          site.service(Catalogue.class),
          site.scratch());
    }
  }

  /** A service that is kept for as long as the machine works. */
  private record Kept<S>(
      @Override String name, @Override Settings settings, @Override S get, @Override String origin)
      implements Binding<S> {
    @Override
    public void close() {}
  }

  private final Carrier carrier;
  private final Services services;
  private final Catalogue catalogue;
  private final Work work;
  private final Map<List<Object>, Kept<?>> kept = new ConcurrentHashMap<>();

  private StageReplica(
      Carrier carrier, Path folder, Services services, Catalogue catalogue, Path scratch)
      throws IOException {
    super(folder, services, catalogue);
    this.carrier = carrier;
    this.services = services;
    this.catalogue = catalogue;
    this.work = new Work(1, carrier.seed(), scratch, Progress.SILENT);
  }

  @Override
  public String id() {
    return carrier.id();
  }

  @Override
  public Settings settings() {
    return carrier.settings();
  }

  @Override
  public Work work() {
    return work;
  }

  @Override
  public List<Path> files(String name) {
    throw new IllegalStateException("the input file " + name + " is only on the driver");
  }

  @Override
  public Optional<Charset> encoding() {
    return Optional.empty();
  }

  @Override
  public List<String> chosen(Class<?> kind) {
    return carrier.chosen().getOrDefault(kind, List.of());
  }

  @Override
  public <S> Binding<S> lease(Class<S> kind, String name) {
    Kept<?> known =
        kept.computeIfAbsent(
            List.of(kind, name),
            unused -> {
              Lease<S> lease = services.lease(kind, name);
              return new Kept<>(
                  name, catalogue.effective(kind, name, settings()), lease.get(), lease.origin());
            });
    return new Kept<>(name, known.settings(), kind.cast(known.get()), known.origin());
  }

  @Override
  public Path checkpoints() throws IOException {
    return Files.createDirectories(work.scratch().resolve("checkpoints"));
  }

  @Override
  public Transport<StageContext> transport() {
    return carrier;
  }

  @Override
  public void record(String event) {}
}
