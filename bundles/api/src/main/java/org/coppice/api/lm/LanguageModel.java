package org.coppice.api.lm;

import java.io.IOException;
import java.nio.file.Path;
import org.coppice.api.Settings;
import org.coppice.api.Work;
import org.coppice.api.corpus.Sentences;
import org.coppice.api.text.Vocabulary;
import org.osgi.annotation.versioning.ConsumerType;

/** Service: estimates and opens models of the target language. Thread-safe. */
@ConsumerType
public interface LanguageModel {
  /** Estimates a model into an empty folder. The model carries its own spellings. */
  void train(Sentences text, Vocabulary vocabulary, Path folder, Settings settings, Work work)
      throws IOException;

  /** Opens what {@link #train} wrote, to score the ids of any vocabulary. */
  TargetModel open(Path folder, Vocabulary vocabulary) throws IOException;
}
