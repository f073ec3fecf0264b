package org.coppice.core.features;

import java.io.IOException;
import java.nio.file.Path;
import org.coppice.api.Settings;
import org.coppice.api.Work;
import org.coppice.api.corpus.AlignedCorpus;
import org.coppice.api.learn.CorpusTemplate;

/** A feature function that needs the corpus's word links as well as its text. */
public interface AlignedCorpusTemplate extends CorpusTemplate {
  /** Writes into an empty folder, which {@link #bind} then gets as the setting {@code folder}. */
  void study(AlignedCorpus corpus, Path folder, Settings settings, Work work) throws IOException;
}
