package org.coppice.tokenizer;

import org.coppice.api.text.Tokenizer;
import org.coppice.contracts.TokenizerContract;

class TokenizerContractTest extends TokenizerContract {
  @Override
  protected Tokenizer service() {
    return new UnicodeTokenizer();
  }
}
