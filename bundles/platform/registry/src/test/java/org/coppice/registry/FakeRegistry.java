package org.coppice.registry;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.coppice.api.Lease;
import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.pipeline.Catalogue;
import org.coppice.api.pipeline.ServiceDescription;

/**
 * A service registry without a framework. The newest service of a name wins; any setting passes.
 */
public final class FakeRegistry implements Services, Catalogue {
  private record Entry(Class<?> kind, String name, Object service, String version) {}

  private final List<Entry> entries = new CopyOnWriteArrayList<>();
  private final Map<String, List<ServiceDescription.Setting>> declared = new ConcurrentHashMap<>();
  private final AtomicInteger leased = new AtomicInteger();

  public <S> FakeRegistry add(Class<S> kind, String name, S service) {
    return add(kind, name, service, "1");
  }

  public <S> FakeRegistry add(Class<S> kind, String name, S service, String version) {
    entries.add(0, new Entry(kind, name, service, version));
    return this;
  }

  /** Lets the services of this name declare a setting. */
  public void declare(String name, String key) {
    declared.put(name, List.of(new ServiceDescription.Setting(key, "text", "", List.of(), "")));
  }

  public void remove(Object service) {
    entries.removeIf(entry -> entry.service().equals(service));
  }

  public int openLeases() {
    return leased.get();
  }

  private Optional<Entry> best(Class<?> kind, String name) {
    return entries.stream().filter(e -> e.kind() == kind && e.name().equals(name)).findFirst();
  }

  private Entry require(Class<?> kind, String name) {
    return best(kind, name).orElseThrow(() -> new MissingServiceException(kind, name, names(kind)));
  }

  @Override
  public <S> Lease<S> lease(Class<S> kind, String name) {
    Entry entry = require(kind, name);
    leased.incrementAndGet();
    return new Lease<>() {
      @Override
      public S get() {
        return kind.cast(entry.service());
      }

      @Override
      public String origin() {
        return name + " " + entry.version();
      }

      @Override
      public boolean isCurrent() {
        return best(kind, name).equals(Optional.of(entry));
      }

      @Override
      public void close() {
        leased.decrementAndGet();
      }
    };
  }

  @Override
  public List<String> names(Class<?> kind) {
    return entries.stream()
        .filter(e -> e.kind() == kind)
        .map(Entry::name)
        .distinct()
        .sorted()
        .toList();
  }

  @Override
  public List<ServiceDescription> services() {
    return entries.stream().map(entry -> describe(entry.kind(), entry.name())).toList();
  }

  @Override
  public ServiceDescription describe(Class<?> kind, String name) {
    String version = require(kind, name).version();
    return new ServiceDescription(
        ServiceDescription.kindOf(kind.getName()),
        name,
        "test",
        version,
        0,
        declared.getOrDefault(name, List.of()));
  }

  @Override
  public Settings effective(Class<?> kind, String name, Settings given) {
    require(kind, name);
    return given;
  }

  @Override
  public void check(Map<Class<?>, List<String>> services, Settings given) {
    services.forEach((kind, names) -> names.forEach(name -> require(kind, name)));
  }

  @Override
  public String fingerprint(Class<?> kind, String name) {
    return "";
  }
}
