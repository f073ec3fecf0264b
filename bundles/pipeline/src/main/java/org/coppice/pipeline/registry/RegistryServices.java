package org.coppice.pipeline.registry;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.coppice.api.Lease;
import org.coppice.api.Services;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;

/** Leases services from the framework's registry. */
@Component
public final class RegistryServices implements Services {
  private final BundleContext context;
  private final NamedReferences references;

  /** Services as this bundle sees them. */
  @Activate
  public RegistryServices(BundleContext context) {
    this.context = context;
    this.references = new NamedReferences(context);
  }

  @Override
  public <S> Lease<S> lease(Class<S> kind, String name) {
    while (true) {
      ServiceReference<S> reference = references.require(kind, name);
      Bundle bundle = reference.getBundle();
      S service = bundle == null ? null : context.getService(reference);
      if (bundle != null && service != null) {
        String origin = name + " (" + bundle.getSymbolicName() + " " + bundle.getVersion() + ")";
        return new Held<>(kind, name, reference, service, origin);
      }
      // Either it went between the two calls, and another may stand in, or it cannot start.
      if (bundle != null && references.best(kind, name).equals(Optional.of(reference))) {
        throw new UnavailableServiceException(name, bundle.getSymbolicName());
      }
    }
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
      return references.best(kind, name).equals(Optional.of(reference));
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
