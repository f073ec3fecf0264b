package org.coppice.model.folder.corrections;

import java.io.IOException;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.coppice.api.Lease;
import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.Work;
import org.coppice.api.corpus.AlignedPair;
import org.coppice.api.corpus.Bitext;
import org.coppice.api.grammar.GrammarExtractor;
import org.coppice.api.grammar.RuleStore;
import org.coppice.api.pipeline.Artefact;
import org.coppice.api.pipeline.Catalogue;
import org.coppice.api.pipeline.ModelUpdate;
import org.coppice.api.text.Vocabulary;
import org.coppice.core.text.WordList;
import org.coppice.model.folder.CorpusFiles;

/**
 * Undoes a {@link RuleAddition}: takes pairs out of the table, and their words out of the
 * vocabulary.
 */
record RuleRemoval(ModelUpdate model, Services services, Catalogue catalogue, Work work) {
  void unlearn(Withdrawal withdrawal) throws IOException {
    Optional<Artefact> made = model.find(Artefact.EXTRACTOR);
    Optional<Artefact> table = model.find(Artefact.TABLE);
    if (made.isEmpty() || table.isEmpty()) {
      warnIfTrainedSince();
      return;
    }
    Artefact chosen = PairExtractor.of(made.get(), model, services);
    try (Lease<GrammarExtractor> extractor =
            services.lease(GrammarExtractor.class, chosen.service());
        Lease<RuleStore> store = services.lease(RuleStore.class, table.get().service())) {
      Settings settings =
          catalogue.effective(GrammarExtractor.class, chosen.service(), chosen.settings());
      if (extractor.get().pairCounter(settings).isEmpty()) {
        warnIfTrainedSince();
        return;
      }
      List<AlignedPair> counted = store.get().addedPairs(model.folder(Artefact.TABLE));
      Set<Integer> positions = positionsInTable(withdrawal, counted.size());
      if (!positions.isEmpty()) {
        store
            .get()
            .remove(
                model.revise(Artefact.TABLE),
                positions,
                () -> extractor.get().pairCounter(settings).orElseThrow(),
                work);
        forgetWords(counted, positions);
      }
    }
  }

  /**
   * The table's added pairs are the newest entries of the log, but for those that were too long.
   * Any older entry was there when the table was trained.
   */
  private Set<Integer> positionsInTable(Withdrawal withdrawal, int counted) throws IOException {
    PairTokenizer tokenizer = PairTokenizer.of(model);
    Set<Integer> positions = new HashSet<>();
    int entry = withdrawal.log().size();
    for (int position = counted; position > 0 && entry > 0; ) {
      if (tokenizer.tokenize(withdrawal.log().get(--entry)).isPresent()) {
        position--;
        if (withdrawal.positions().contains(entry)) {
          positions.add(position);
        }
      }
    }
    int older = 0;
    for (int withdrawn : withdrawal.positions()) {
      older +=
          withdrawn < entry && tokenizer.tokenize(withdrawal.log().get(withdrawn)).isPresent()
              ? 1
              : 0;
    }
    if (older > 0) {
      work.progress()
          .warn(
              (older == 1 ? "1 pair was" : older + " pairs were")
                  + " added before the last training; the exact match is gone, but what that training learnt stays until the model is trained again");
    }
    return positions;
  }

  /**
   * A known word is never respelt or split, so one that came with these pairs must become unknown
   * again. Later words keep their ids: it gives way to a spelling with a space, which no token has.
   */
  private void forgetWords(List<AlignedPair> counted, Set<Integer> removed) throws IOException {
    BitSet forgotten = new BitSet();
    BitSet needed = new BitSet();
    for (int i = 0; i < counted.size(); i++) {
      BitSet words = removed.contains(i) ? forgotten : needed;
      IntStream.of(counted.get(i).source()).forEach(words::set);
      IntStream.of(counted.get(i).target()).forEach(words::set);
    }
    forgotten.andNot(needed);
    for (Bitext corpus : List.of(model.bitext(), CorpusFiles.readHeldOut(model))) {
      for (int pair = 0; pair < corpus.size() && !forgotten.isEmpty(); pair++) {
        IntStream.of(corpus.source().get(pair)).forEach(forgotten::clear);
        IntStream.of(corpus.target().get(pair)).forEach(forgotten::clear);
      }
    }
    if (!forgotten.isEmpty()) {
      Vocabulary known = model.vocabulary();
      WordList words = new WordList();
      for (int id = Vocabulary.FIRST_WORD; id < known.size(); id++) {
        words.add(forgotten.get(id) ? "removed " + id : known.word(id));
      }
      model.putVocabulary(words);
    }
  }

  private void warnIfTrainedSince() {
    if (model.find(Artefact.CORPUS).isPresent()) {
      work.progress()
          .warn(
              "if the model was trained again after a pair was added, what it learnt then stays until the next training");
    }
  }
}
