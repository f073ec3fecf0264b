package org.coppice.pipeline.run;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.coppice.api.Lease;
import org.coppice.api.Services;
import org.coppice.api.pipeline.ServiceDescription;
import org.coppice.registry.MissingServiceException;
import org.coppice.registry.UnavailableServiceException;

/** Services for a job: a lease waits for one that has gone, and says what it waits for. */
record WaitingServices(Services services, Controls controls, Consumer<String> events)
    implements Services {
  /** How often a service that gives no object is asked again, in case it was just stopping. */
  private static final int RETRIES = 10;

  @Override
  public <S> Lease<S> lease(Class<S> kind, String name) {
    return await(kind, () -> name, found -> services.lease(kind, found));
  }

  @Override
  public List<String> names(Class<?> kind) {
    return services.names(kind);
  }

  /** Repeats an action until its service exists. A swap may change the name meanwhile. */
  <T> T await(Class<?> kind, Supplier<String> names, Function<String, T> action) {
    try {
      for (int failures = 0; ; controls.nap()) {
        controls.obey();
        String name = names.get();
        try {
          return action.apply(name);
        } catch (MissingServiceException e) {
          String service = ServiceDescription.kindOf(kind.getName()) + " '" + name + "'";
          if (!controls.awaited().equals(service)) {
            events.accept("waiting for the " + service + "; deploy it, or swap to another");
            controls.awaiting(service);
          }
        } catch (UnavailableServiceException e) {
          if (++failures > RETRIES) {
            throw e;
          }
        }
      }
    } finally {
      controls.awaiting("");
    }
  }
}
