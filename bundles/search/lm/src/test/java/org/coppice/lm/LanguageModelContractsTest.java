package org.coppice.lm;

import org.coppice.api.lm.LanguageModel;
import org.coppice.contracts.LanguageModelContract;
import org.junit.jupiter.api.Nested;

class LanguageModelContractsTest {
  @Nested
  class KneserNeyService extends LanguageModelContract {
    @Override
    protected LanguageModel service() {
      return new KneserNeyModels();
    }
  }

  @Nested
  class WordClassesService extends LanguageModelContract {
    @Override
    protected LanguageModel service() {
      return new WordClassModels();
    }
  }
}
