package org.coppice.contracts;

import org.coppice.api.tune.Tuner;
import org.coppice.tuner.mert.MertTuner;
import org.coppice.tuner.mert.MiraTuner;
import org.coppice.tuner.mert.RiskTuner;
import org.junit.jupiter.api.Nested;

class BuiltInTunersTest {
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
