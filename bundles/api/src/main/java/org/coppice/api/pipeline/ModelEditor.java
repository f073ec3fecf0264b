package org.coppice.api.pipeline;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.coppice.api.corpus.TextPair;
import org.coppice.api.text.Vocabulary;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Changes the artefacts of a model. Its reads see its own writes; nobody else does until the change
 * is published as a whole. One thread writes.
 */
@ProviderType
public interface ModelEditor extends ModelView {
  /** Adds or replaces an artefact, and returns the empty folder to write its files to. */
  Path create(Artefact artefact) throws IOException;

  /** Adds or replaces an artefact that has no files. */
  void declare(Artefact artefact);

  /**
   * Starts a new version of an artefact, in a folder of hard links to the old one's files. Add,
   * delete or rename over files there, but never write into one.
   */
  Path revise(String artefact) throws IOException;

  /** Drops an artefact, if there is one. */
  void remove(String artefact);

  /** Sets the languages, and whether text is tokenised. */
  void putText(TextTraits text);

  /** Stores the vocabulary. It must keep the ids of any that the model had. */
  void putVocabulary(Vocabulary vocabulary) throws IOException;

  /** Appends to the log of added pairs, which training again replays. */
  void logPairs(List<TextPair> pairs) throws IOException;
}
