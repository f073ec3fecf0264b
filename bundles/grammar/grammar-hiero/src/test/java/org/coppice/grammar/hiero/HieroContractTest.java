package org.coppice.grammar.hiero;

import org.coppice.api.grammar.GrammarExtractor;
import org.coppice.contracts.GrammarExtractorContract;

class HieroContractTest extends GrammarExtractorContract {
  @Override
  protected GrammarExtractor service() {
    return new HieroExtractor();
  }
}
