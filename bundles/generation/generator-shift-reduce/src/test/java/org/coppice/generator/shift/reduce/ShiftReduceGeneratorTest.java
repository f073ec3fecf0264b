package org.coppice.generator.shift.reduce;

import org.coppice.api.generation.BagGenerator;
import org.coppice.signs.GeneratorChecks;

class ShiftReduceGeneratorTest extends GeneratorChecks {
  @Override
  protected BagGenerator service() {
    return new ShiftReduceGenerator();
  }
}
