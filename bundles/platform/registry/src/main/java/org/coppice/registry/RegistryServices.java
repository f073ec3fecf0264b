package org.coppice.registry;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.coppice.api.Lease;
import org.coppice.api.Services;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.ServiceRegistration;
import org.osgi.framework.hooks.service.EventListenerHook;
import org.osgi.framework.wiring.BundleWiring;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.runtime.ServiceComponentRuntime;

/** Leases services from the framework's registry. */
@Component
public final class RegistryServices implements Services {
  /** Far below any count. */
  private static final long STOPPED = Long.MIN_VALUE;

  private final BundleContext context;
  private final NamedReferences references;
  private final ServiceComponentRuntime components;

  /**
   * Counts the registry's changes, so that a lease need not search it again for every request. A
   * hook hears of a change before any listener does, so nobody who was told sees an old count.
   */
  private final AtomicLong changes = new AtomicLong();

  private final ServiceRegistration<EventListenerHook> counter;

  /** Services as this bundle sees them. */
  @Activate
  public RegistryServices(BundleContext context, @Reference ServiceComponentRuntime components) {
    this.components = components;
    this.context = context;
    this.references = new NamedReferences(context);
    this.counter =
        context.registerService(
            EventListenerHook.class, (event, listeners) -> changes.incrementAndGet(), null);
  }

  @Deactivate
  void deactivate() {
    changes.set(STOPPED);
    counter.unregister();
  }

  @Override
  public <S> Lease<S> lease(Class<S> kind, String name) {
    while (true) {
      ServiceReference<S> reference = references.require(kind, name);
      Bundle bundle = reference.getBundle();
      Optional<String> fault = bundle == null ? Optional.empty() : loadFault(reference, bundle);
      S service = bundle == null || fault.isPresent() ? null : context.getService(reference);
      if (bundle != null && service != null) {
        String origin = name + " (" + bundle.getSymbolicName() + " " + bundle.getVersion() + ")";
        return new Held<>(kind, name, reference, service, origin);
      }
      // Either it went between the two calls, and another may stand in, or it cannot start.
      if (bundle != null && references.best(kind, name).equals(Optional.of(reference))) {
        throw new UnavailableServiceException(
            name, bundle.getSymbolicName(), fault.or(() -> failure(reference, bundle)));
      }
    }
  }

  /** Asked first, as Declarative Services would print a stack trace and keep no cause. */
  private Optional<String> loadFault(ServiceReference<?> reference, Bundle bundle) {
    BundleWiring wiring = PluginFrames.isPlugin(bundle) ? bundle.adapt(BundleWiring.class) : null;
    if (wiring == null || !(reference.getProperty("component.name") instanceof String component)) {
      return Optional.empty();
    }
    return Optional.ofNullable(components.getComponentDescriptionDTO(bundle, component))
        .flatMap(
            description -> ComponentClasses.loadFault(wiring, description.implementationClass));
  }

  /** The innermost cause in the stack trace that Declarative Services keeps of a failed start. */
  private Optional<String> failure(ServiceReference<?> reference, Bundle bundle) {
    String component = String.valueOf(reference.getProperty("component.name"));
    return Stream.ofNullable(components.getComponentDescriptionDTO(bundle, component))
        .flatMap(description -> components.getComponentConfigurationDTOs(description).stream())
        .flatMap(configuration -> Stream.ofNullable(configuration.failure))
        .flatMap(String::lines)
        .filter(line -> !line.isEmpty() && !Character.isWhitespace(line.charAt(0)))
        .map(line -> line.replaceFirst("^Caused by: ", ""))
        .reduce((outer, inner) -> inner);
  }

  @Override
  public List<String> names(Class<?> kind) {
    return references.names(kind);
  }

  private final class Held<S> implements Lease<S> {
    private final Class<S> kind;
    private final String name;
    private final ServiceReference<S> reference;
    private final S service;
    private final String origin;
    private final AtomicBoolean open = new AtomicBoolean(true);
    private volatile long currentAt = -1;

    Held(Class<S> kind, String name, ServiceReference<S> reference, S service, String origin) {
      this.kind = kind;
      this.name = name;
      this.reference = reference;
      this.service = service;
      this.origin = origin;
    }

    @Override
    public S get() {
      return service;
    }

    @Override
    public String origin() {
      return origin;
    }

    @Override
    public boolean isCurrent() {
      long now = changes.get();
      if (now < 0 || now != currentAt) {
        if (!references.best(kind, name).equals(Optional.of(reference))) {
          return false;
        }
        currentAt = now;
      }
      return true;
    }

    @Override
    public void close() {
      try {
        if (open.getAndSet(false)) {
          context.ungetService(reference);
        }
      } catch (IllegalStateException stopped) {
        // This bundle has stopped, and the framework has released all its services.
      }
    }
  }
}
