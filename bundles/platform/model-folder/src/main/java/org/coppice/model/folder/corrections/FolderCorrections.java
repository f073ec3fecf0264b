package org.coppice.model.folder.corrections;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.coppice.api.CoppiceException;
import org.coppice.api.Services;
import org.coppice.api.Work;
import org.coppice.api.corpus.TextPair;
import org.coppice.api.pipeline.Artefact;
import org.coppice.api.pipeline.Catalogue;
import org.coppice.api.pipeline.Corrections;
import org.coppice.api.pipeline.ModelUpdate;
import org.coppice.api.pipeline.Models;
import org.coppice.core.text.WhiteSpace;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Adds pairs to a model folder, in one change that holds the log, the words and the table. */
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
    List<TextPair> kept =
        pairs.stream()
            .filter(
                pair -> !WhiteSpace.isBlank(pair.source()) && !WhiteSpace.isBlank(pair.target()))
            .toList();
    if (kept.isEmpty()) {
      throw new CoppiceException(
          "no pair has words on both sides, so there is nothing to add; check the files");
    } else if (kept.size() < pairs.size()) {
      work.progress()
          .warn(
              "skipped "
                  + (pairs.size() - kept.size())
                  + " of "
                  + pairs.size()
                  + " pairs with an empty side");
    }
    try (ModelUpdate update = models.update(model, "add")) {
      if (update.find(Artefact.TABLE).isEmpty()) {
        throw new CoppiceException(
            model + ": the model has no rule table, so it cannot learn from pairs");
      }
      update.logPairs(kept);
      new RuleAddition(update, services, catalogue, work).learn(kept);
      update.commit();
    }
    return kept.size();
  }
}
