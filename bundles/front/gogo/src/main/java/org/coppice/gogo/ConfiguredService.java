package org.coppice.gogo;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.coppice.api.CoppiceException;
import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.UsageException;
import org.coppice.api.pipeline.Catalogue;
import org.coppice.api.pipeline.ServiceDescription;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;

/** The named service that a configuration is for. */
record ConfiguredService(BundleContext context, ServiceDescription description) {
  private static final Duration PATIENCE = Duration.ofSeconds(10);
  private static final long POLL_MILLIS = 10;

  /** The service of a name, a KIND/NAME or a PID. A PID may also be that of no named service. */
  static Optional<ConfiguredService> find(BundleContext context, Catalogue catalogue, String word) {
    Map<String, ServiceDescription> best = new TreeMap<>();
    for (ServiceDescription service : catalogue.services()) {
      String full = service.kind() + "/" + service.name();
      if (!service.kind().equals("subcommand")
          && List.of(service.name(), full, service.pid()).contains(word)) {
        best.putIfAbsent(full, service);
      }
    }
    if (best.values().stream().map(ServiceDescription::pid).distinct().count() > 1) {
      throw new UsageException("say which " + word + ": " + String.join(" or ", best.keySet()));
    }
    if (best.isEmpty() && !word.contains(".")) {
      throw new UsageException("there is no service '" + word + "'; 'plugins' lists them");
    }
    return best.values().stream().findFirst().map(found -> new ConfiguredService(context, found));
  }

  String pid() {
    if (description.pid().isEmpty()) {
      throw new CoppiceException(
          description.name() + " is no component, so it has no configuration");
    }
    return description.pid();
  }

  /** Refuses unknown keys and wrong values, which would make the service unusable. */
  void check(Catalogue catalogue, Settings changes) {
    ServiceReference<?> reference =
        references().findFirst().orElseThrow(() -> new CoppiceException(pid() + " has just gone"));
    for (String type : (String[]) reference.getProperty(Constants.OBJECTCLASS)) {
      if (ServiceDescription.kindOf(type).equals(description.kind())) {
        try {
          Class<?> kind = reference.getBundle().loadClass(type);
          catalogue.check(Map.of(kind, List.of(description.name())), changes);
        } catch (ClassNotFoundException e) {
          throw new CoppiceException(description.bundle() + " cannot load " + type, e);
        }
      }
    }
  }

  /**
   * Configuration Admin delivers on a thread of its own, and the next command must see the change.
   */
  void await(Settings changes) {
    awaitReference(
        reference ->
            changes.values().entrySet().stream()
                .allMatch(each -> each.getValue().equals(reference.getProperty(each.getKey()))));
  }

  void awaitReset() {
    awaitReference(reference -> reference.getProperty(Constants.SERVICE_PID) == null);
  }

  private void awaitReference(Predicate<ServiceReference<?>> isChanged) {
    long start = System.nanoTime();
    while (references().noneMatch(isChanged)) {
      if (System.nanoTime() - start > PATIENCE.toNanos()) {
        throw new CoppiceException(
            "the configuration was changed, but " + description.name() + " has not taken it up");
      }
      try {
        Thread.sleep(POLL_MILLIS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new CancellationException();
      }
    }
  }

  private Stream<ServiceReference<?>> references() {
    try {
      return Stream.ofNullable(context.getAllServiceReferences(null, "(" + Services.NAME + "=*)"))
          .flatMap(Stream::of)
          .filter(
              each ->
                  pid().equals(each.getProperty("component.name"))
                      || pid().equals(each.getProperty(Constants.SERVICE_PID)));
    } catch (InvalidSyntaxException e) {
      throw new AssertionError("the filter is a constant", e);
    }
  }
}
