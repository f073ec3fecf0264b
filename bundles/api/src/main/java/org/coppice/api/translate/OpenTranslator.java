package org.coppice.api.translate;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.coppice.api.Settings;
import org.osgi.annotation.versioning.ProviderType;

/** A translator that its opener owns. It follows changes to its model folder and its services. */
@ProviderType
public interface OpenTranslator extends Translator, AutoCloseable {
  /**
   * Moves to another model or other settings. Running requests finish on the old model, which is
   * then released. If the new one cannot be opened, the old one stays.
   */
  void switchTo(Path model, Settings settings) throws IOException;

  /** What its engines had to guess when they were opened, such as the columns of a glossary. */
  default List<String> warnings() {
    return List.of();
  }

  /** Releases the model once the running requests have finished. */
  @Override
  void close();
}
