package org.coppice.registry;

import java.util.Optional;
import org.coppice.api.CoppiceException;

/** A service is registered but gave no object: its component failed, or is just stopping. */
public final class UnavailableServiceException extends CoppiceException {
  UnavailableServiceException(String name, String bundle, Optional<String> cause) {
    super(
        "the service '%s' of %s failed to start%s"
            .formatted(
                name,
                bundle,
                cause
                    .map(text -> " (" + text + "); repair or remove that bundle")
                    .orElse(
                        "; check that the bundle is whole, and that the temporary folder has free space")));
  }
}
