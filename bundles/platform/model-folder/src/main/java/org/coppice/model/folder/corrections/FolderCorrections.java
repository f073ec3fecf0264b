package org.coppice.model.folder.corrections;

import java.io.IOException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import org.coppice.api.CoppiceException;
import org.coppice.api.Progress;
import org.coppice.api.Services;
import org.coppice.api.Work;
import org.coppice.api.corpus.TextPair;
import org.coppice.api.pipeline.Artefact;
import org.coppice.api.pipeline.Catalogue;
import org.coppice.api.pipeline.Corrections;
import org.coppice.api.pipeline.ModelUpdate;
import org.coppice.api.pipeline.Models;
import org.coppice.model.folder.PairLog;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/**
 * Adds pairs to a model folder or takes them back, in one change that holds the log, the words and
 * the table.
 */
@Component
public final class FolderCorrections implements Corrections {
  private final Models models;
  private final Services services;
  private final Catalogue catalogue;

  /** Corrections over these services. */
  @Activate
  public FolderCorrections(
      @Reference Models models, @Reference Services services, @Reference Catalogue catalogue) {
    this.models = models;
    this.services = services;
    this.catalogue = catalogue;
  }

  @Override
  public int add(Path model, List<TextPair> pairs, Work work) throws IOException {
    CorrectionCheck.requireSound(pairs);
    List<TextPair> kept = withWords(pairs, "add", work);
    try (ModelUpdate update = models.update(model, "add")) {
      if (update.find(Artefact.TABLE).isEmpty()) {
        throw new CoppiceException(
            model + ": the model has no rule table, so it cannot learn from pairs");
      }
      update.logPairs(kept);
      new RuleAddition(update, services, catalogue, work).learn(kept);
      commit(update, work);
    }
    return kept.size();
  }

  @Override
  public int remove(Path model, List<TextPair> pairs, Work work) throws IOException {
    List<TextPair> wanted = withWords(pairs, "remove", work);
    try (ModelUpdate update = models.update(model, "remove")) {
      Withdrawal withdrawal = Withdrawal.of(PairLog.read(update), wanted);
      int found = withdrawal.positions().size();
      if (found == 0) {
        throw new CoppiceException(
            (wanted.size() == 1 ? "the pair is not" : "none of the pairs is")
                + " among the model's corrections; give both sides as they were added");
      } else if (found < wanted.size()) {
        work.progress()
            .warn(
                "skipped %d of %d pairs that are not among the corrections"
                    .formatted(wanted.size() - found, wanted.size()));
      }
      if (withdrawal.leavesCopies()) {
        work.progress()
            .warn(
                "a pair was added more often than it is taken back, so it still holds; remove it again");
      }
      PairLog.replace(update, withdrawal.rest());
      new RuleRemoval(update, services, catalogue, work).unlearn(withdrawal);
      commit(update, work);
      return found;
    }
  }

  /** The pairs that have words on both sides, in the form that translators look them up in. */
  private static List<TextPair> withWords(List<TextPair> pairs, String verb, Work work) {
    List<TextPair> kept =
        pairs.stream()
            .filter(CorrectionCheck::hasWords)
            .map(pair -> pair.withTexts(nfc(pair.source()), nfc(pair.target())))
            .toList();
    if (kept.isEmpty()) {
      throw new CoppiceException(
          "no pair has words on both sides, so there is nothing to " + verb + "; check the files");
    } else if (kept.size() < pairs.size()) {
      work.progress()
          .warn(
              "skipped %d of %d pairs with an empty side"
                  .formatted(pairs.size() - kept.size(), pairs.size()));
    }
    return kept;
  }

  static String nfc(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFC);
  }

  /** Gives the caller a last chance to cancel. */
  private static void commit(ModelUpdate update, Work work) throws IOException {
    try (Progress.Task task = work.progress().start("saving", 1)) {
      task.advance(0);
      update.commit();
    }
  }
}
