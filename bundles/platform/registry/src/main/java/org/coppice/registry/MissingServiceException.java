package org.coppice.registry;

import java.util.List;
import org.coppice.api.UsageException;
import org.coppice.api.pipeline.ServiceDescription;

/** No service of a kind has a name. It may be a misspelling, or a bundle that is being updated. */
public final class MissingServiceException extends UsageException {
  /** The message lists the names that exist. */
  public MissingServiceException(Class<?> kind, String name, List<String> names) {
    super(
        "there is no "
            + ServiceDescription.kindOf(kind.getName())
            + " named '"
            + name
            + "'; "
            + (names.isEmpty() ? "none is installed" : "choose from " + String.join(", ", names)));
  }
}
