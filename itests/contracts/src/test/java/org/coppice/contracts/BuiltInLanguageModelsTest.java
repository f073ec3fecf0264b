package org.coppice.contracts;

import org.coppice.api.lm.LanguageModel;
import org.coppice.lm.KneserNeyModels;
import org.coppice.lm.WordClassModels;
import org.junit.jupiter.api.Nested;

class BuiltInLanguageModelsTest {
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
