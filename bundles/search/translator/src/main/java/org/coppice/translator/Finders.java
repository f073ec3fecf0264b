package org.coppice.translator;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.coppice.api.corpus.AlignedCorpus;
import org.coppice.api.pipeline.Artefact;
import org.coppice.api.pipeline.ModelView;
import org.coppice.core.layer.TextLayer;
import org.coppice.memory.Agreement;
import org.coppice.memory.ExactMatches;
import org.coppice.memory.Glossary;
import org.coppice.memory.GlossaryFile;
import org.coppice.memory.Inflections;
import org.coppice.memory.RepairWeights;
import org.coppice.memory.TranslationMemory;
import org.coppice.model.folder.PairLog;

/** Opens the parts of a model that a {@link Finder} needs, as the engine's settings ask. */
record Finders(ModelView view, StatisticalEngine.Config config, TextLayer layer) {
  Finder open(SentenceTranslator machine, GlossaryFile terms) throws IOException {
    ExactMatches matches = exactMatches();
    CloseMatches close =
        new CloseMatches(machine.decoder().model(), matches, machine.source(), machine.target());
    Glossary glossary = glossary(machine, terms);
    Optional<Repairer> repairer =
        config.repair() && !view.text().tokenized() && view.find(RepairWeights.ARTEFACT).isPresent()
            ? Optional.of(
                new Repairer(
                    machine,
                    close,
                    RepairWeights.read(view.folder(RepairWeights.ARTEFACT)),
                    glossary))
            : Optional.empty();
    return new Finder(machine, matches, close, repairer, glossary, terms.warnings());
  }

  private ExactMatches exactMatches() throws IOException {
    if (config.tokenized() && !view.text().tokenized()) {
      return new ExactMatches(List.of(), null, layer); // The model holds its pairs as raw text.
    }
    boolean wanted =
        config.exactMatch() == StatisticalEngine.ExactMatch.AUTO
            ? !view.text().tokenized()
            : config.exactMatch() == StatisticalEngine.ExactMatch.TRUE;
    return new ExactMatches(
        PairLog.read(view),
        wanted && view.find(TranslationMemory.ARTEFACT).isPresent()
            ? TranslationMemory.open(view.folder(TranslationMemory.ARTEFACT))
            : null,
        layer);
  }

  /** Tokens are taken as they stand, so their terms are not inflected. */
  private Glossary glossary(SentenceTranslator machine, GlossaryFile terms) throws IOException {
    Inflections source = Inflections.NONE;
    Inflections target = Inflections.NONE;
    Agreement agreement = Agreement.NONE;
    if (!terms.terms().isEmpty()
        && !layer.equals(TextLayer.NONE)
        && view.find(Artefact.LINKS).isPresent()) {
      AlignedCorpus corpus = view.corpus();
      source = Inflections.of(corpus.text().source(), view.vocabulary());
      target = Inflections.of(corpus.text().target(), view.vocabulary());
      agreement = Agreement.of(corpus, source);
    }
    return new Glossary(
        terms.terms(),
        new Glossary.Side(machine.source(), source),
        new Glossary.Side(machine.target(), target),
        agreement);
  }
}
