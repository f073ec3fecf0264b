package org.coppice.contracts;

import org.coppice.api.grammar.GrammarExtractor;
import org.coppice.grammar.ghkm.GhkmExtractor;
import org.coppice.grammar.hiero.HieroExtractor;
import org.junit.jupiter.api.Nested;

class BuiltInGrammarExtractorsTest {
  @Nested
  class GhkmService extends GrammarExtractorContract {
    @Override
    protected GrammarExtractor service() {
      return new GhkmExtractor();
    }
  }

  @Nested
  class HieroService extends GrammarExtractorContract {
    @Override
    protected GrammarExtractor service() {
      return new HieroExtractor();
    }
  }
}
