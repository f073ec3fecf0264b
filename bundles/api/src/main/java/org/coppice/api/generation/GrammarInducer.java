package org.coppice.api.generation;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import org.coppice.api.Settings;
import org.coppice.api.Work;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/** Service: learns a sign grammar from a dependency treebank. Thread-safe. */
@ConsumerType
public interface GrammarInducer {
  /** The name of a model's induced grammar among its artefacts. */
  String ARTEFACT = "sign-grammar";

  /** Learns from a CoNLL-U file, gzipped or not, into an existing folder. */
  void induce(Path treebank, @Nullable Charset encoding, Path folder, Settings settings, Work work)
      throws IOException;

  /** Opens what {@link #induce} wrote. Its bags are CoNLL-U trees whose order means nothing. */
  GenerationGrammar open(Path folder) throws IOException;
}
