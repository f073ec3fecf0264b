package org.coppice.api.translate;

import java.io.IOException;
import java.nio.file.Path;
import org.coppice.api.Settings;
import org.osgi.annotation.versioning.ProviderType;

/** Service: opens model folders for translation. Thread-safe. */
@ProviderType
public interface Translators {
  /** The setting that, if true, has any model take and give tokens between spaces. */
  String TOKENIZED = "tokenized";

  /**
   * Opens a model.
   *
   * @param settings those of the model's engines and their services, such as {@code weights},
   *     {@code decoder} and {@code beam}
   */
  OpenTranslator open(Path model, Settings settings) throws IOException;
}
