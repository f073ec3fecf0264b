package org.coppice.api.cluster;

import java.io.Serializable;
import org.osgi.annotation.versioning.ProviderType;

/** A value that tasks can read wherever they run. They capture this in its place. Thread-safe. */
@ProviderType
public interface Shared<T> extends Serializable {
  /** The value, or this machine's copy of it. */
  T get();
}
