package org.coppice.contracts;

import org.coppice.api.decode.Decoder;
import org.coppice.decoder.ChartDecoder;
import org.junit.jupiter.api.Nested;

class BuiltInDecodersTest {
  @Nested
  class ChartService extends DecoderContract {
    @Override
    protected Decoder service() {
      return new ChartDecoder();
    }
  }
}
