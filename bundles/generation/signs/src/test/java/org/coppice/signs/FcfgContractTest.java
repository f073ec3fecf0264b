package org.coppice.signs;

import org.coppice.api.generation.SignGrammars;
import org.coppice.contracts.SignGrammarsContract;

class FcfgContractTest extends SignGrammarsContract {
  @Override
  protected SignGrammars service() {
    return new FcfgGrammars();
  }

  @Override
  protected String grammar() {
    return "S -> N V\nN -> 'dogs'\nV -> 'bark'\n";
  }

  @Override
  protected String malformedGrammar() {
    return "S -> N V\nN[NUM= -> 'dogs'\n";
  }
}
