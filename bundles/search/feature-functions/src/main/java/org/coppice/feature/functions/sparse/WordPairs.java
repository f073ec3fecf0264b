package org.coppice.feature.functions.sparse;

import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.corpus.Links;
import org.coppice.api.grammar.Rule;
import org.coppice.api.grammar.TableSchema;
import org.coppice.api.model.Accumulator;
import org.coppice.api.model.FeatureFunction;
import org.coppice.api.model.Features;
import org.coppice.api.text.Vocabulary;
import org.osgi.service.component.annotations.Component;

/** A feature for each pair of linked words (Hasler, Haddow and Koehn 2012). */
@Component(property = Services.NAME + "=word-pairs")
public final class WordPairs implements FeatureFunction {
  @Override
  public Features bind(Vocabulary vocabulary, TableSchema schema, Settings settings) {
    return new WordTemplate(vocabulary, "{0} -> {1}") {
      @Override
      public void rule(Rule rule, Accumulator values) {
        Links links = rule.links();
        for (int link = 0; link < links.size(); link++) {
          values.sparse(
              key(0, rule.source()[links.source(link)], rule.target()[links.target(link)]), 1);
        }
      }
    };
  }
}
