package org.coppice.metrics;

import org.coppice.api.metric.Significance;
import org.coppice.contracts.SignificanceContract;

class BootstrapContractTest extends SignificanceContract {
  @Override
  protected Significance service() {
    return new PairedBootstrap();
  }
}
