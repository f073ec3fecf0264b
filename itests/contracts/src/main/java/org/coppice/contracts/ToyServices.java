package org.coppice.contracts;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.coppice.api.Lease;
import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.UsageException;
import org.coppice.api.pipeline.Binding;
import org.coppice.api.pipeline.Catalogue;
import org.coppice.api.pipeline.ServiceDescription;

/** Services by kind and name, without a framework. Any setting passes. Fill it before any use. */
public final class ToyServices implements Services, Catalogue {
  private final Map<Class<?>, Map<String, Object>> services = new HashMap<>();
  private final AtomicInteger openLeases = new AtomicInteger();

  /** Adds a service, and returns this. */
  public <S> ToyServices with(Class<S> kind, String name, S service) {
    services.computeIfAbsent(kind, unused -> new TreeMap<>()).put(name, service);
    return this;
  }

  <S> S get(Class<S> kind, String name) {
    Object service = services.getOrDefault(kind, Map.of()).get(name);
    if (service == null) {
      throw new UsageException("the test gave no " + kind.getSimpleName() + " named " + name);
    }
    return kind.cast(service);
  }

  int openLeases() {
    return openLeases.get();
  }

  <S> Binding<S> bind(Class<S> kind, String name, Settings settings) {
    S service = get(kind, name);
    openLeases.incrementAndGet();
    return new Binding<>() {
      @Override
      public S get() {
        return service;
      }

      @Override
      public String name() {
        return name;
      }

      @Override
      public String origin() {
        return name;
      }

      @Override
      public Settings settings() {
        return settings;
      }

      @Override
      public void close() {
        openLeases.decrementAndGet();
      }
    };
  }

  @Override
  public <S> Lease<S> lease(Class<S> kind, String name) {
    return bind(kind, name, Settings.NONE);
  }

  @Override
  public List<String> names(Class<?> kind) {
    return List.copyOf(services.getOrDefault(kind, Map.of()).keySet());
  }

  @Override
  public List<ServiceDescription> services() {
    return services.keySet().stream()
        .flatMap(kind -> names(kind).stream().map(name -> describe(kind, name)))
        .sorted(Comparator.comparing(ServiceDescription::kind))
        .toList();
  }

  @Override
  public ServiceDescription describe(Class<?> kind, String name) {
    return new ServiceDescription(
        ServiceDescription.kindOf(kind.getName()),
        name,
        fingerprint(kind, name),
        "0",
        0,
        List.of());
  }

  @Override
  public Settings effective(Class<?> kind, String name, Settings given) {
    return given;
  }

  @Override
  public void check(Map<Class<?>, List<String>> used, Settings given) {
    used.forEach((kind, names) -> names.forEach(name -> describe(kind, name)));
  }

  @Override
  public String fingerprint(Class<?> kind, String name) {
    return get(kind, name).getClass().getName();
  }
}
