package org.coppice.grammar.ghkm;

import org.coppice.api.grammar.GrammarExtractor;
import org.coppice.contracts.GrammarExtractorContract;

class GhkmContractTest extends GrammarExtractorContract {
  @Override
  protected GrammarExtractor service() {
    return new GhkmExtractor();
  }
}
