package org.coppice.web.served;

import java.io.IOException;
import java.text.Normalizer;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.coppice.api.pipeline.ModelSnapshot;
import org.coppice.core.text.WhiteSpace;
import org.coppice.memory.TranslationMemory;
import org.jspecify.annotations.Nullable;

/** The texts for which one version of a model holds a translation. Thread-safe. */
record MatchedSources(
    BooleanSupplier isLatest, Set<String> corrected, @Nullable TranslationMemory memory) {
  /** The result outlasts the snapshot. */
  static MatchedSources of(ModelSnapshot model) throws IOException {
    return new MatchedSources(
        model::isLatest,
        model.addedPairs().stream()
            .map(pair -> WhiteSpace.collapse(pair.source()))
            .collect(Collectors.toSet()),
        model.find(TranslationMemory.ARTEFACT).isEmpty()
            ? null
            : TranslationMemory.open(model.folder(TranslationMemory.ARTEFACT)));
  }

  boolean contains(String text) {
    String normal = Normalizer.normalize(text, Normalizer.Form.NFC);
    return corrected.contains(WhiteSpace.collapse(normal))
        || (memory != null && memory.find(normal).isPresent());
  }
}
