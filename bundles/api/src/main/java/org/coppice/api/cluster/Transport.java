package org.coppice.api.cluster;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Path;
import org.osgi.annotation.versioning.ConsumerType;
import org.osgi.annotation.versioning.ProviderType;

/** Takes a value to another machine as files. */
@ConsumerType
public interface Transport<T> extends Serializable {
  /** The machine that a value arrives at. */
  @ProviderType
  interface Site {
    /** The best service of this kind in the machine's framework, kept while the machine works. */
    <S> S service(Class<S> kind);

    /** A new, empty folder for temporary files. */
    Path scratch() throws IOException;
  }

  /** Writes the value into an empty folder. */
  void write(T value, Path folder) throws IOException;

  /** Opens a copy of that folder, which stays for as long as the value is used. */
  T read(Path folder, Site site) throws IOException;
}
