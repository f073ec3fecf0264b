package org.coppice.contracts;

import org.coppice.api.text.Tokenizer;
import org.coppice.tokenizer.UnicodeTokenizer;
import org.junit.jupiter.api.Nested;

class BuiltInTokenizersTest {
  @Nested
  class UnicodeService extends TokenizerContract {
    @Override
    protected Tokenizer service() {
      return new UnicodeTokenizer();
    }
  }
}
