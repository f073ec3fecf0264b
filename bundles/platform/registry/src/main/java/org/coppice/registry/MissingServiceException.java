package org.coppice.registry;

import java.util.List;
import org.coppice.api.UsageException;
import org.coppice.api.pipeline.ServiceDescription;

/** No service of a kind has a name. It may be a misspelling, or a bundle that is being updated. */
public final class MissingServiceException extends UsageException {
  private final Class<?> kind;
  private final String name;

  /** The message lists the names that exist. */
  public MissingServiceException(Class<?> kind, String name, List<String> names) {
    super(
        "there is no "
            + ServiceDescription.kindOf(kind.getName())
            + " named '"
            + name
            + "'; "
            + (names.isEmpty() ? "none is installed" : "choose from " + String.join(", ", names)));
    this.kind = kind;
    this.name = name;
  }

  /** The same lack, or that of a service that was just replaced, in other words. */
  public MissingServiceException(Class<?> kind, String name, String message) {
    super(message);
    this.kind = kind;
    this.name = name;
  }

  public Class<?> kind() {
    return kind;
  }

  /** The name that was asked for. */
  public String name() {
    return name;
  }
}
