package org.coppice.unknown.words;

import org.coppice.api.text.UnknownWords;
import org.coppice.contracts.UnknownWordsContract;

class KnownFormsContractTest extends UnknownWordsContract {
  @Override
  protected UnknownWords service() {
    return new KnownForms();
  }
}
