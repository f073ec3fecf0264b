package org.coppice.contracts;

import org.coppice.api.grammar.RuleStore;
import org.coppice.table.lucene.LuceneStore;
import org.junit.jupiter.api.Nested;

class BuiltInRuleStoresTest {
  @Nested
  class LuceneService extends RuleStoreContract {
    @Override
    protected RuleStore service() {
      return new LuceneStore();
    }
  }
}
