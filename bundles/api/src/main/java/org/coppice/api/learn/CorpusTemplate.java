package org.coppice.api.learn;

import java.io.IOException;
import java.nio.file.Path;
import org.coppice.api.Settings;
import org.coppice.api.Work;
import org.coppice.api.corpus.Bitext;
import org.coppice.api.model.FeatureFunction;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A feature function that first has to study the corpus. It is still registered as a {@link
 * FeatureFunction}. The learn stage calls {@link #study} when it adds the function to a model.
 */
@ConsumerType
public interface CorpusTemplate extends FeatureFunction {
  /** Writes into an empty folder, which {@link #bind} then gets as the setting {@code folder}. */
  void study(Bitext corpus, Path folder, Settings settings, Work work) throws IOException;
}
