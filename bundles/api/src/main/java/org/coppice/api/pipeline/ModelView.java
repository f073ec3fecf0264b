package org.coppice.api.pipeline;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.coppice.api.Settings;
import org.coppice.api.corpus.AlignedCorpus;
import org.coppice.api.corpus.Bitext;
import org.coppice.api.corpus.DevSet;
import org.coppice.api.decode.Search;
import org.coppice.api.grammar.RuleTable;
import org.coppice.api.model.Model;
import org.coppice.api.model.Weights;
import org.coppice.api.text.TextCodec;
import org.coppice.api.text.UnknownWords;
import org.coppice.api.text.Vocabulary;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Reads the artefacts of a model. Thread-safe.
 *
 * <p>Files are checked against their checksums when first asked for. The view owns all that it
 * opens, and closes it when it is itself closed. What is missing or damaged is a {@link
 * org.coppice.api.CoppiceException}.
 */
@ProviderType
public interface ModelView {
  /** Every artefact, in the order that they were first made. */
  List<Artefact> artefacts();

  /** The artefact of this name. */
  default Optional<Artefact> find(String name) {
    return artefacts().stream().filter(artefact -> artefact.name().equals(name)).findFirst();
  }

  /** The members of a family, in order. */
  default List<Artefact> family(String family) {
    return artefacts().stream().filter(artefact -> artefact.family().equals(family)).toList();
  }

  /** An artefact's folder, which must not be changed. */
  Path folder(String artefact) throws IOException;

  /** The languages, and whether text is tokenised. */
  TextTraits text();

  /** The words. */
  Vocabulary vocabulary() throws IOException;

  /** Splits source text. For a tokenised model, it splits at spaces. */
  TextCodec sourceCodec() throws IOException;

  /** Splits and joins target text. */
  TextCodec targetCodec() throws IOException;

  /** The training pairs. */
  Bitext bitext() throws IOException;

  /** Where each training pair stood in the user's files. */
  Provenance provenance() throws IOException;

  /** The training pairs with their links. */
  AlignedCorpus corpus() throws IOException;

  /**
   * The dev set, with {@link #standIns} in its sources. Words that the vocabulary lacks have ids
   * past its end.
   */
  DevSet dev() throws IOException;

  /** What stands in for source words that no rule translates. */
  UnknownWords.StandIns standIns() throws IOException;

  /** The rule table. */
  RuleTable table() throws IOException;

  /**
   * The table, language models and feature functions as they stand now. A sparse template that is
   * not installed is left out, and the weight sets that use it cannot be read.
   */
  Model model() throws IOException;

  /** As {@link #model()}, for use with one weight set alone: it needs only that set's functions. */
  default Model model(String weightSet) throws IOException {
    return model();
  }

  /** The names of the weight sets that the model stores, such as {@code dense}. */
  default List<String> weightSets() {
    return family(Artefact.WEIGHTS).stream().map(Artefact::memberName).toList();
  }

  /**
   * Loads a weight set. Besides its {@link #weightSets}, every model has {@code initial}, which
   * tuning starts from, and {@code default}, which translation uses.
   *
   * @param model what {@link #model()} or {@link #model(String)} gave; the weights follow the ids
   *     of its features
   * @throws org.coppice.api.UsageException if there is no such set, or it uses a feature function
   *     that the model lacks
   */
  Weights weights(String weightSet, Model model) throws IOException;

  /**
   * Readies the model's decoder. The search is valid until the view is closed.
   *
   * @param overrides decoder settings that win over the model's
   */
  Search search(Model model, Weights weights, Settings overrides);
}
