package org.coppice.table.lucene;

import org.coppice.api.grammar.RuleStore;
import org.coppice.contracts.RuleStoreContract;

class LuceneContractTest extends RuleStoreContract {
  @Override
  protected RuleStore service() {
    return new LuceneStore();
  }
}
