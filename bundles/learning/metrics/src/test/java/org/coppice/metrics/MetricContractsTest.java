package org.coppice.metrics;

import org.coppice.api.metric.Metric;
import org.coppice.contracts.MetricContract;
import org.junit.jupiter.api.Nested;

class MetricContractsTest {
  @Nested
  class BleuService extends MetricContract {
    @Override
    protected Metric service() {
      return new BleuMetric();
    }
  }

  @Nested
  class ChrfService extends MetricContract {
    @Override
    protected Metric service() {
      return new ChrfMetric();
    }
  }

  @Nested
  class TerService extends MetricContract {
    @Override
    protected Metric service() {
      return new TerMetric();
    }

    @Override
    protected boolean lowerIsBetter() {
      return true;
    }
  }
}
