package org.coppice.api.pipeline;

import java.util.List;
import java.util.Map;
import org.coppice.api.Settings;
import org.coppice.api.UsageException;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Service: describes the named services, and checks settings against their Metatype. Thread-safe.
 */
@ProviderType
public interface Catalogue {
  /** Every named service of Coppice's API, by kind, name and falling rank. */
  List<ServiceDescription> services();

  /**
   * The service that a lease would give.
   *
   * @throws UsageException if there is none
   */
  ServiceDescription describe(Class<?> kind, String name);

  /**
   * The settings to call a service with: Configuration Admin's values under the given ones. Keys
   * that the service does not declare pass unchecked.
   *
   * @throws UsageException if a value is of the wrong type or out of range
   */
  Settings effective(Class<?> kind, String name, Settings given);

  /**
   * Checks settings that several services share.
   *
   * @param services their names, by kind
   * @throws UsageException if none of them declares a key, or a value does not fit
   */
  void check(Map<Class<?>, List<String>> services, Settings given);

  /**
   * A digest of the code of the service's bundle and of the bundles that it is wired to, which
   * tells two builds of one version apart.
   */
  String fingerprint(Class<?> kind, String name);

  /**
   * A failure's message, headed by the plug-in whose code was running when it was thrown. If there
   * was none, or the message has that heading already, it is returned as it is.
   */
  default String attribute(String message, Throwable failure) {
    return message;
  }
}
