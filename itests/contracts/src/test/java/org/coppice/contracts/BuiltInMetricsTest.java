package org.coppice.contracts;

import org.coppice.api.metric.Metric;
import org.coppice.metrics.BleuMetric;
import org.coppice.metrics.ChrfMetric;
import org.coppice.metrics.TerMetric;
import org.junit.jupiter.api.Nested;

class BuiltInMetricsTest {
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
