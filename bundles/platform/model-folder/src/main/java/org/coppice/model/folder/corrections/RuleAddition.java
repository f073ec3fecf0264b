package org.coppice.model.folder.corrections;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.coppice.api.Lease;
import org.coppice.api.Progress;
import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.Work;
import org.coppice.api.align.Aligner;
import org.coppice.api.align.AlignmentModel;
import org.coppice.api.corpus.AlignedPair;
import org.coppice.api.corpus.Bitext;
import org.coppice.api.corpus.Sentences;
import org.coppice.api.corpus.TextPair;
import org.coppice.api.grammar.GrammarExtractor;
import org.coppice.api.grammar.RuleStore;
import org.coppice.api.pipeline.Artefact;
import org.coppice.api.pipeline.Catalogue;
import org.coppice.api.pipeline.ModelUpdate;
import org.coppice.api.text.Vocabulary;
import org.coppice.core.concurrent.Workers;
import org.coppice.core.text.WordList;

/** Tokenises and links new pairs as training did, and counts their rules into the model's table. */
record RuleAddition(ModelUpdate model, Services services, Catalogue catalogue, Work work) {

  private static final String DEFAULT_ALIGNER = "hmm";

  void learn(List<TextPair> pairs) throws IOException {
    Optional<Artefact> made = model.find(Artefact.EXTRACTOR);
    if (made.isEmpty()) {
      warnNoRules("the model was imported without its corpus");
      return;
    }
    Artefact chosen = PairExtractor.of(made.get(), model, services);
    try (Lease<GrammarExtractor> extractor =
        services.lease(GrammarExtractor.class, chosen.service())) {
      Settings settings =
          catalogue.effective(GrammarExtractor.class, chosen.service(), chosen.settings());
      if (extractor.get().pairCounter(settings).isEmpty()) {
        warnNoRules("the extractor " + chosen.service() + " cannot count single pairs");
        return;
      }
      List<AlignedPair> linked = link(number(pairs));
      if (linked.size() < pairs.size()) {
        work.progress()
            .warn(
                (pairs.size() - linked.size())
                    + " pairs of over "
                    + PairTokenizer.MAX_LENGTH
                    + " words give no rules, and serve only as exact matches");
      }
      if (!linked.isEmpty()) {
        try (Lease<RuleStore> store =
            services.lease(RuleStore.class, model.find(Artefact.TABLE).orElseThrow().service())) {
          store
              .get()
              .add(
                  model.revise(Artefact.TABLE),
                  linked,
                  () -> extractor.get().pairCounter(settings).orElseThrow(),
                  work);
        }
      }
    }
  }

  private Bitext number(List<TextPair> pairs) throws IOException {
    Vocabulary known = model.vocabulary();
    WordList words = new WordList(known);
    PairTokenizer tokenizer = PairTokenizer.of(model);
    List<int[]> sources = new ArrayList<>();
    List<int[]> targets = new ArrayList<>();
    for (TextPair pair : pairs) {
      tokenizer
          .tokenize(pair)
          .ifPresent(
              tokens -> {
                sources.add(words.addAll(tokens.source()));
                targets.add(words.addAll(tokens.target()));
              });
    }
    if (words.size() > known.size()) {
      model.putVocabulary(words);
    }
    return new Bitext(words, Sentences.of(sources), Sentences.of(targets));
  }

  private List<AlignedPair> link(Bitext text) throws IOException {
    if (model.find(Artefact.ALIGNER).isEmpty()) {
      trainAligner();
    }
    String name = model.find(Artefact.ALIGNER).orElseThrow().service();
    try (Lease<Aligner> aligner = services.lease(Aligner.class, name);
        Workers workers = new Workers(work.threads());
        Progress.Task task = work.progress().start("linking", text.size())) {
      AlignmentModel links = aligner.get().open(model.folder(Artefact.ALIGNER), text.vocabulary());
      return workers.map(
          text.size(),
          pair -> {
            task.advance(1);
            int[] source = text.source().get(pair);
            int[] target = text.target().get(pair);
            return new AlignedPair(source, target, links.align(source, target));
          });
    }
  }

  private void trainAligner() throws IOException {
    work.progress().info("the model's links were given, so an aligner is trained first, this once");
    try (Lease<Aligner> aligner = services.lease(Aligner.class, DEFAULT_ALIGNER)) {
      Settings settings = catalogue.effective(Aligner.class, DEFAULT_ALIGNER, Settings.NONE);
      Path folder = model.create(new Artefact(Artefact.ALIGNER, DEFAULT_ALIGNER, settings));
      aligner.get().train(model.bitext(), folder, settings, work);
    }
  }

  private void warnNoRules(String cause) {
    work.progress()
        .warn(
            cause
                + ", so the pairs give no rules; they serve as exact matches, and join the corpus at the next training");
  }
}
