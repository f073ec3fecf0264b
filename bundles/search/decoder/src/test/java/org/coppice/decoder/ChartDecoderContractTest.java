package org.coppice.decoder;

import org.coppice.api.decode.Decoder;
import org.coppice.contracts.DecoderContract;

class ChartDecoderContractTest extends DecoderContract {
  @Override
  protected Decoder service() {
    return new ChartDecoder();
  }
}
