package org.coppice.api;

import org.osgi.annotation.versioning.ProviderType;

/** A borrowed service. After {@link #close}, keep no reference to it or to anything it made. */
@ProviderType
public interface Lease<S> extends AutoCloseable {
  /** The service. */
  S get();

  /** The name, bundle and version of the service, for records and messages. */
  String origin();

  /**
   * Whether a new lease would give the same service. It is cheap enough to ask for each request.
   */
  default boolean isCurrent() {
    return true;
  }

  @Override
  void close();
}
