package org.coppice.translator;

import org.coppice.api.decode.Decoder;
import org.coppice.api.translate.Engine;
import org.coppice.contracts.EngineContract;
import org.coppice.decoder.ChartDecoder;
import org.junit.jupiter.api.BeforeEach;

class StatisticalEngineTest extends EngineContract {
  @Override
  protected Engine service() {
    return new StatisticalEngine(services());
  }

  @BeforeEach
  void addTheDecoder() {
    services().with(Decoder.class, "chart", new ChartDecoder());
  }
}
