package org.coppice.registry;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.SynchronousBundleListener;
import org.osgi.framework.wiring.BundleWiring;
import org.osgi.service.metatype.MetaTypeInformation;
import org.osgi.service.metatype.MetaTypeService;
import org.osgi.service.metatype.ObjectClassDefinition;

/**
 * Reads the Metatype and the code of bundles, and only while they run. Reading a bundle that is in
 * mid-update would resolve it, for which Felix fails the update, and would find no settings. So a
 * bundle that stops waits for a read under way, and no read starts after that. Thread-safe.
 */
final class ActiveBundles implements SynchronousBundleListener {
  private final MetaTypeService metatypes;
  private final Map<Bundle, Map<List<String>, List<Attribute>>> attributes = new HashMap<>();
  private final CodeDigests digests = new CodeDigests();

  ActiveBundles(MetaTypeService metatypes) {
    this.metatypes = metatypes;
  }

  @Override
  public void bundleChanged(BundleEvent event) {
    if (event.getType() == BundleEvent.STOPPING) {
      synchronized (this) {
        attributes.remove(event.getBundle());
      }
    }
  }

  /** A service's settings, or nothing if its bundle has begun to stop. */
  synchronized Optional<List<Attribute>> attributes(ServiceReference<?> service) {
    List<String> pids =
        Stream.of("component.name", Constants.SERVICE_PID)
            .map(property -> String.valueOf(service.getProperty(property)))
            .toList();
    return read(
        service,
        bundle ->
            attributes
                .computeIfAbsent(bundle, unused -> new HashMap<>())
                .computeIfAbsent(pids, unused -> parse(bundle, pids)));
  }

  /** The digest of a service's code, or nothing if its bundle has begun to stop. */
  synchronized Optional<String> fingerprint(ServiceReference<?> service) {
    return read(service, bundle -> digests.of(bundle.adapt(BundleWiring.class)));
  }

  private <T> Optional<T> read(ServiceReference<?> service, Function<Bundle, T> reader) {
    Bundle bundle = service.getBundle();
    if (bundle == null || !isRunning(bundle)) {
      return Optional.empty();
    }
    T value = reader.apply(bundle);
    // Metatype may have heard of a stop first, and dropped what it knew in the middle of the read.
    return isRunning(bundle) ? Optional.of(value) : Optional.empty();
  }

  private static boolean isRunning(Bundle bundle) {
    return (bundle.getState() & (Bundle.STARTING | Bundle.ACTIVE)) != 0;
  }

  private List<Attribute> parse(Bundle bundle, List<String> pids) {
    MetaTypeInformation types = metatypes.getMetaTypeInformation(bundle);
    try {
      String[] known = types == null ? null : types.getPids();
      if (types == null || known == null) {
        return List.of();
      }
      return pids.stream()
          .filter(Arrays.asList(known)::contains)
          .limit(1)
          .map(pid -> types.getObjectClassDefinition(pid, null))
          .map(definition -> definition.getAttributeDefinitions(ObjectClassDefinition.ALL))
          .filter(Objects::nonNull)
          .flatMap(Stream::of)
          .map(Attribute::new)
          .toList();
    } catch (RuntimeException e) {
      if (isRunning(bundle)) {
        throw e;
      }
      return List.of();
    }
  }
}
