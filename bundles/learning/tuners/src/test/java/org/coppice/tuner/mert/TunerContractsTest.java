package org.coppice.tuner.mert;

import org.coppice.api.tune.Tuner;
import org.coppice.contracts.TunerContract;
import org.junit.jupiter.api.Nested;

class TunerContractsTest {
  @Nested
  class MertService extends TunerContract {
    @Override
    protected Tuner service() {
      return new MertTuner();
    }
  }

  @Nested
  class MinRiskService extends TunerContract {
    @Override
    protected Tuner service() {
      return new RiskTuner();
    }
  }

  @Nested
  class BatchMiraService extends TunerContract {
    @Override
    protected Tuner service() {
      return new MiraTuner();
    }
  }
}
