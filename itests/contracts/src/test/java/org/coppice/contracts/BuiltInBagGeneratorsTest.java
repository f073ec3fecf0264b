package org.coppice.contracts;

import org.coppice.api.generation.BagGenerator;
import org.coppice.generator.chart.ChartGenerator;
import org.coppice.generator.shift.reduce.ShiftReduceGenerator;
import org.coppice.generator.tncb.TncbGenerator;
import org.junit.jupiter.api.Nested;

class BuiltInBagGeneratorsTest {
  @Nested
  class ChartService extends BagGeneratorContract {
    @Override
    protected BagGenerator service() {
      return new ChartGenerator();
    }
  }

  @Nested
  class ShiftReduceService extends BagGeneratorContract {
    @Override
    protected BagGenerator service() {
      return new ShiftReduceGenerator();
    }
  }

  @Nested
  class TncbService extends BagGeneratorContract {
    @Override
    protected BagGenerator service() {
      return new TncbGenerator();
    }
  }
}
