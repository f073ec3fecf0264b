package org.coppice.pipeline.registry;

import org.coppice.api.CoppiceException;

/** A service is registered but gave no object: its component failed, or is just stopping. */
public final class UnavailableServiceException extends CoppiceException {
  UnavailableServiceException(String name, String bundle) {
    super("the service '" + name + "' of " + bundle + " failed to start; --verbose shows why");
  }
}
