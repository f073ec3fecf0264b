package org.coppice.generator.chart;

import org.coppice.api.generation.BagGenerator;
import org.coppice.signs.GeneratorChecks;

class ChartGeneratorTest extends GeneratorChecks {
  @Override
  protected BagGenerator service() {
    return new ChartGenerator();
  }
}
