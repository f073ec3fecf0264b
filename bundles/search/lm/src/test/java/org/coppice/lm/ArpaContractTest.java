package org.coppice.lm;

import org.coppice.api.lm.ArpaModels;
import org.coppice.contracts.ArpaModelsContract;

class ArpaContractTest extends ArpaModelsContract {
  @Override
  protected ArpaModels service() {
    return new KneserNeyModels();
  }
}
