package org.coppice.shell.frame;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.SortedMap;
import java.util.TreeMap;
import org.coppice.api.CoppiceException;
import org.coppice.api.Lease;
import org.coppice.api.Services;
import org.coppice.api.pipeline.Catalogue;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceObjects;
import org.osgi.framework.ServiceReference;

/** The services that one call has borrowed. */
final class BorrowedServices implements AutoCloseable {
  private final BundleContext context;
  private final Deque<Runnable> returns = new ArrayDeque<>();

  BorrowedServices(BundleContext context) {
    this.context = context;
  }

  /** The best service of each name. Listing them activates none. */
  <S> SortedMap<String, ServiceReference<S>> byName(Class<S> kind) {
    SortedMap<String, ServiceReference<S>> best = new TreeMap<>();
    try {
      for (ServiceReference<S> service : context.getServiceReferences(kind, null)) {
        if (service.getProperty(Services.NAME) instanceof String name) {
          best.merge(name, service, (a, b) -> a.compareTo(b) >= 0 ? a : b);
        }
      }
    } catch (InvalidSyntaxException e) {
      throw new AssertionError("there is no filter", e);
    }
    return best;
  }

  <S> S best(Class<S> kind) {
    ServiceReference<S> service = context.getServiceReference(kind);
    if (service == null) {
      throw new CoppiceException(
          "this needs a " + kind.getSimpleName() + " service; install the bundle that provides it");
    }
    return borrow(service);
  }

  <S> S borrow(ServiceReference<S> service) {
    ServiceObjects<S> objects = context.getServiceObjects(service);
    S instance = objects == null ? null : objects.getService();
    if (objects == null || instance == null) {
      throw new CoppiceException(
          service.getProperty("component.name") + " failed to start; --verbose shows why");
    }
    returns.push(() -> objects.ungetService(instance));
    return instance;
  }

  /** A failure's message, with the plug-in that it came from. */
  String attribute(String message, Throwable failure) {
    try {
      return best(Catalogue.class).attribute(message, failure);
    } catch (CoppiceException | IllegalStateException noCatalogue) {
      return message;
    }
  }

  <S> S hold(Lease<S> lease) {
    returns.push(lease::close);
    return lease.get();
  }

  @Override
  public void close() {
    while (!returns.isEmpty()) {
      try {
        returns.pop().run();
      } catch (IllegalStateException | IllegalArgumentException e) {
        // Its bundle has stopped, so the framework has already taken the service back.
      }
    }
  }
}
