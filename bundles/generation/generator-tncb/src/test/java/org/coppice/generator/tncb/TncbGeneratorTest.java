package org.coppice.generator.tncb;

import org.coppice.api.generation.BagGenerator;
import org.coppice.signs.GeneratorChecks;

class TncbGeneratorTest extends GeneratorChecks {
  @Override
  protected BagGenerator service() {
    return new TncbGenerator();
  }
}
