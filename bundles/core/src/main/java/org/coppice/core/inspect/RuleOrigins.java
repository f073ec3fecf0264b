package org.coppice.core.inspect;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.coppice.api.Lease;
import org.coppice.api.Services;
import org.coppice.api.grammar.GrammarExtractor;
import org.coppice.api.grammar.Rule;
import org.coppice.api.grammar.SearchableTable;
import org.coppice.api.pipeline.Artefact;
import org.coppice.api.pipeline.ModelView;

/** Finds the training pairs that a model's rules came from. */
public record RuleOrigins(ModelView model, SearchableTable table, Services services) {
  /** The first pairs in which the model's extractor finds a rule, as far as it can tell. */
  public List<SearchableTable.Example> of(Rule rule, int count) throws IOException {
    Optional<Artefact> made =
        model
            .find(Artefact.EXTRACTOR)
            .filter(part -> services.names(GrammarExtractor.class).contains(part.service()));
    if (count == 0 || made.isEmpty()) {
      return table.examples(rule, count);
    }
    try (Lease<GrammarExtractor> extractor =
        services.lease(GrammarExtractor.class, made.get().service())) {
      Optional<GrammarExtractor.PairCounter> counter =
          extractor.get().pairCounter(made.get().settings());
      return counter.isEmpty() ? table.examples(rule, count) : checked(rule, count, counter.get());
    }
  }

  /** The table offers every pair that allows a rule, some beyond the extractor's limits. */
  private List<SearchableTable.Example> checked(
      Rule rule, int count, GrammarExtractor.PairCounter counter) throws IOException {
    for (long asked = count; ; asked *= 4) {
      List<SearchableTable.Example> offered =
          table.examples(rule, (int) Math.min(asked, Integer.MAX_VALUE));
      List<SearchableTable.Example> real =
          offered.stream()
              .filter(example -> counter.count(example.pair()).contains(rule))
              .limit(count)
              .toList();
      if (real.size() == count || offered.size() < asked) {
        return real;
      }
    }
  }
}
