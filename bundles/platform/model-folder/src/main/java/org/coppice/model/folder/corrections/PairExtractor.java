package org.coppice.model.folder.corrections;

import java.io.IOException;
import org.coppice.api.Lease;
import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.grammar.RuleStore;
import org.coppice.api.grammar.RuleTable;
import org.coppice.api.pipeline.Artefact;
import org.coppice.api.pipeline.ModelUpdate;
import org.coppice.core.features.SoftSyntax;

/** Chooses the extractor that finds the rules of added pairs. */
final class PairExtractor {
  private static final Artefact WITHOUT_TREES =
      new Artefact(Artefact.EXTRACTOR, "hiero", Settings.NONE.with("added-rules", false));

  private PairExtractor() {}

  /**
   * The one that made the table. But an added pair has no tree, so a table with soft labels takes
   * Hiero's rules, which fit its gaps for any label.
   */
  static Artefact of(Artefact made, ModelUpdate model, Services services) throws IOException {
    Artefact stored = model.find(Artefact.TABLE).orElseThrow();
    try (Lease<RuleStore> store = services.lease(RuleStore.class, stored.service());
        RuleTable table = store.get().open(model.folder(Artefact.TABLE), stored.settings())) {
      return SoftSyntax.hasAnyLabel(table.schema().labels()) ? WITHOUT_TREES : made;
    }
  }
}
