package org.coppice.stages;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.coppice.api.Lease;
import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.align.Aligner;
import org.coppice.api.align.AlignmentModel;
import org.coppice.api.corpus.AlignedPair;
import org.coppice.api.corpus.Bitext;
import org.coppice.api.grammar.GrammarExtractor;
import org.coppice.api.grammar.RuleStore;
import org.coppice.api.pipeline.Artefact;
import org.coppice.api.pipeline.StageContext;
import org.coppice.api.text.Vocabulary;
import org.coppice.core.concurrent.Workers;
import org.coppice.core.text.WordList;
import org.coppice.model.folder.CorpusFiles;

/**
 * The pairs of untokenised text that were held out for tuning. Their rules join the table, since a
 * small memory cannot spare a tenth, but stages see the table without them.
 */
final class HeldOutPairs {
  private HeldOutPairs() {}

  /** Stores the tokens of the pairs, and returns the vocabulary with their words. */
  static Vocabulary keep(StageContext context, List<List<List<String>>> pairs, Vocabulary known)
      throws IOException {
    if (pairs.isEmpty() || context.text().tokenized()) {
      return known;
    }
    CorpusFiles.writeDev(context.create(Artefact.named(CorpusFiles.HELD_OUT)), pairs);
    WordList words = new WordList(known);
    pairs.forEach(pair -> pair.forEach(words::addAll));
    return words;
  }

  /** Links the pairs and counts them into a new table, as far as the model's services can. */
  static void join(
      StageContext context,
      Services services,
      GrammarExtractor extractor,
      Settings settings,
      RuleStore store,
      Path table)
      throws IOException {
    Optional<Artefact> aligner = context.find(Artefact.ALIGNER);
    if (context.find(CorpusFiles.HELD_OUT).isEmpty()
        || aligner.isEmpty()
        || extractor.pairCounter(settings).isEmpty()) {
      return;
    }
    Bitext pairs = CorpusFiles.readHeldOut(context);
    try (Lease<Aligner> service = services.lease(Aligner.class, aligner.get().service());
        Workers workers = new Workers(context.work().threads())) {
      AlignmentModel links =
          service.get().open(context.folder(Artefact.ALIGNER), pairs.vocabulary());
      List<AlignedPair> linked =
          workers.map(
              pairs.size(),
              pair -> {
                int[] source = pairs.source().get(pair);
                int[] target = pairs.target().get(pair);
                return new AlignedPair(source, target, links.align(source, target));
              });
      if (store.addHeldOut(
          table, linked, () -> extractor.pairCounter(settings).orElseThrow(), context.work())) {
        context.work().progress().count("held-out pairs that join after tuning", linked.size());
      }
    }
  }
}
