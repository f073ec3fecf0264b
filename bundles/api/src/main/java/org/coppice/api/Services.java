package org.coppice.api;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Finds services by kind and name, without the framework's API.
 *
 * <p>A service's kind is its interface, and its name is the service property {@value #NAME}. Among
 * equal names the highest ranking wins. Thread-safe.
 */
@ProviderType
public interface Services {
  /** The service property that pipelines and commands choose a service by. */
  String NAME = "name";

  /**
   * Borrows the best service of this kind and name. Hold the lease for one batch of work and ask
   * again for the next, so that a replacement takes effect.
   *
   * @throws UsageException if there is none; the message lists the names that exist
   */
  <S> Lease<S> lease(Class<S> kind, String name);

  /** The names that this kind has now, sorted. */
  List<String> names(Class<?> kind);
}
